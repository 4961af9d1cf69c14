/* An arc is the pixels of the whole curve that lie in a sector. Cross products tell, with no angles. */
#include "scan.h"

/* Positive if (x, y) is less than half a turn on from the ray. */
static double cross(const struct point *ray, int x, int y)
{
    return ray->x * y - ray->y * x;
}

/* Within half a pixel, so that an arc meets the radius that is drawn to its end. */
static int is_on_ray(const struct point *ray, double cross, int x, int y)
{
    return 4 * cross * cross <= ray->x * ray->x + ray->y * ray->y && ray->x * x + ray->y * y >= 0;
}

int is_in_sector(const struct sector *sector, int x, int y)
{
    double from = cross(&sector->from, x, y), to = cross(&sector->to, x, y);
    if (sector->is_reflex ? from > 0 || to < 0 : from > 0 && to < 0)
        return 1;
    return is_on_ray(&sector->from, from, x, y) || is_on_ray(&sector->to, to, x, y);
}
