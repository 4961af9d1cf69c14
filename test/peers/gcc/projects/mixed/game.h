#ifdef __cplusplus
extern "C" {
extern int score, levels[3];
#else
/* Each C file that includes this defines them. */
int score, levels[3];
#endif

struct point { int x, y; };
struct point moved(struct point from, double by);
void add_points(int points);
const char *player(void);

#ifdef __cplusplus
}
#endif
