/** Names and headers that real programs use and Flyback lacks, so that a message can say what they are. */

/** `words` are separated by spaces, and a `*` in one stands for any letters. */
type Entry = readonly [words: string, what: string];

const OTHER_LIBRARY = "Flyback draws with graphics.h as Turbo C and WinBGIm have it";
const ofLibrary = (library: string) => `${library}, another graphics library; ${OTHER_LIBRARY}`;

export const EASYX = `EasyX or EGE, another library whose header is also graphics.h; ${OTHER_LIBRARY}`;
const OPENGL = ofLibrary("OpenGL");
const SDL = ofLibrary("SDL");
const ALLEGRO = ofLibrary("Allegro");
const SFML = ofLibrary("SFML");
const IGRAPHICS = ofLibrary("iGraphics");
const CURSES = "curses, a library for text terminals, which Flyback lacks; conio.h has gotoxy and getch";
const THREADS =
  "a library for threads; of those, Flyback has only C++'s <thread> and the plainest calls of Windows'";
const NETWORK = "a library for networks, but this machine has none";
const WINDOWS = "the Windows API, of which Flyback has only what graphics.h programs commonly use";
const PORTS = "Turbo C's access to a PC's ports, but this machine is no PC; flyback.h names its registers";
const SEGMENTS =
  "Turbo C's access to a PC's memory by segment, but this machine is no PC; draw with putpixel and its kin";
const RESIDENTS = "Turbo C's calls for programs that stay behind in DOS, but this machine has no DOS";
const DOS_CALLS =
  "Turbo C's calls of DOS and the BIOS, but this machine has neither; int86 serves the mouse and the keyboard";
const PROCESSES = "the calls that start other programs, but this machine has no operating system to run them";

const NAMES: readonly Entry[] = [
  [
    "saveBMP imageturn imageresize imagemirror VESA_*",
    `a version of graphics.h that some courses have added to; ${OTHER_LIBRARY}`,
  ],
  [
    `erf erff erfc tgamma tgammaf lgamma fma fmaf nexttoward scalbln isgreater isless isunordered wscanf swscanf fwprintf
    fgetws fputws getwchar wcstol wcstod wcstok wmemcpy wmemset aligned_alloc quick_exit timespec_get strtoimax`,
    "standard C, but Flyback's library lacks it",
  ],
  [
    `pow10 poly cabs matherr swab memccpy memicmp putenv tzset fcloseall mktemp fnsplit fnmerge searchpath
    getcurdir getftime setftime chsize dostounix unixtodos ctrlbrk getcbrk setcbrk harderr heapcheck _rotl _rotr cgets getpass`,
    "Turbo C's library, but Flyback's lacks it",
  ],
  [
    "strsep strcasestr strptime asprintf getopt setenv mkstemp realpath mmap sigaction alarm setitimer kill waitpid",
    "POSIX, but Flyback's library lacks it",
  ],
  [
    `PIMAGE ExMessage MOUSEMSG mouse_msg key_msg color_t ege ege_* EGERGB EGEARGB EGEACOLOR loadimage saveimage newimage
    delimage putimage_* BeginBatchDraw FlushBatchDraw EndBatchDraw setfillcolor getfillcolor setlinecolor getlinecolor
    settextcolor setbkmode setorigin solidcircle solidrectangle solidellipse solidpolygon solidpie solidroundrect fillcircle
    fillrectangle fillpolygon fillroundrect fillpie clearcircle clearrectangle roundrect drawtext GetHWnd GetImageBuffer
    SetWorkingImage rotateimage MouseHit GetMouseMsg FlushMouseMsgBuffer peekmessage getmessage flushmessage InputBox HSVtoRGB
    HSLtoRGB SHOWCONSOLE EW_SHOWCONSOLE EX_* delay_fps delay_ms is_run setinitmode setrendermode setcaption setfont xyprintf
    mousemsg getmouse kbmsg keystate`,
    EASYX,
  ],
  [
    `glut* gluOrtho2D gluPerspective gluLookAt glfw* glew* glBegin glEnd glFlush glClear* glColor* glVertex* glMatrixMode
    glLoadIdentity glPointSize glLineWidth glOrtho GL_* GLUT_* GLint GLfloat GLdouble GLubyte GLvoid GLsizei`,
    OPENGL,
  ],
  ["SDL_* Mix_* TTF_* IMG_Load", SDL],
  ["allegro_* al_init al_create_* al_draw_* set_gfx_mode install_keyboard ALLEGRO_* END_OF_MAIN", ALLEGRO],
  ["sf", SFML],
  ["iInitialize iStart iClear iSetColor iShowBMP*", IGRAPHICS],
  ["initscr endwin printw mvprintw noecho cbreak", CURSES],
  [
    "pthread_* omp_* SuspendThread ResumeThread CreateMutex* ReleaseMutex CreateEvent* CRITICAL_SECTION",
    THREADS,
  ],
  ["WSAStartup socket", NETWORK],
  ["inpw outp outpw outport outportb", PORTS],
  ["MK_FP peek peekb poke pokeb movedata allocmem freemem", SEGMENTS],
  ["keep _dos_keep _chain_intr", RESIDENTS],
  [
    "intdos intdosx bdos bdosptr absread abswrite biosdisk bioscom biosprint biosequip biosmemory getdfree",
    DOS_CALLS,
  ],
  ["settime setdate stime", "Turbo C's calls that set the clock, but the clock here is the emulated time"],
  [
    "fork execl execle execlp execv execve execvp spawnl spawnlp spawnv spawnvp popen _popen pclose pipe",
    PROCESSES,
  ],
  [
    "chdir _chdir setdisk",
    "the calls that change folder, but a program here stays in its own; give whole paths",
  ],
  ["dup dup2", "the calls that share a file among handles, which Flyback lacks; open the file twice"],
  ["alloca _alloca", "the C library of gcc, and Flyback lacks it; use a variable-length array or malloc"],
  [
    "tcgetattr tcsetattr ioctl select",
    "POSIX's control of terminals, which Flyback lacks; conio.h has getch and kbhit",
  ],
  ["printimage", "WinBGIm, but this machine has no printer; writeimagefile saves a picture"],
  [
    "sdlbgi* setwinoptions setwintitle getevent mouseclick setrgbcolor setbkrgbcolor setalpha setblendmode",
    "SDL_bgi's additions to graphics.h, which Flyback lacks",
  ],
  [
    `WNDCLASS* RegisterClass* CreateWindow* DefWindowProc DispatchMessage TranslateMessage GetMessage PeekMessage
    SendMessage PostMessage PostQuitMessage GetDC ReleaseDC BeginPaint EndPaint SetPixel GetPixel MoveToEx LineTo TextOut*
    BitBlt CreatePen CreateSolidBrush CreateFont* CreateCompatible* SelectObject DeleteObject HDC HPEN HBRUSH HBITMAP
    PAINTSTRUCT LoadImage* ShellExecute* CreateFile* CreateProcess* GetOpenFileName* OPENFILENAME* SetTimer
    ReadConsole* PeekConsole* INPUT_RECORD WriteConsole* FillConsole* SetConsole* GetConsole* SetWindow* GetWindow* GetModuleFileName* MapVirtualKey* MAKEINTRESOURCE SetCursor* LoadCursor* LoadIcon* GetLastError WaitFor* keybd_event mouse_event waveOut*`,
    WINDOWS,
  ],
];

const HEADERS: readonly Entry[] = [
  ["easyx*.h ege.h ege/* acllib.h", EASYX],
  ["gl/* glut/* opengl/* glfw/* glad/* glm/* gl.h glu.h glut.h freeglut*.h glew.h glfw*.h", OPENGL],
  ["sdl.h sdl_*.h sdl/* sdl2/* sdl3/*", SDL],
  ["allegro*", ALLEGRO],
  ["sfml/*", SFML],
  ["igraphics.h", IGRAPHICS],
  ["raylib.h", ofLibrary("raylib")],
  ["opencv*", ofLibrary("OpenCV")],
  ["simplecpp", ofLibrary("simplecpp")],
  ["x11/*", ofLibrary("Xlib")],
  ["curses.h ncurses.h ncurses/*", CURSES],
  ["pthread.h threads.h semaphore.h omp.h", THREADS],
  ["winsock*.h ws2tcpip.h sys/socket.h netinet/* arpa/*", NETWORK],
  [
    "termios.h sys/ioctl.h sys/select.h",
    "POSIX's control of terminals, which Flyback lacks; conio.h has getch and kbhit",
  ],
  ["commctrl.h commdlg.h shellapi.h shlobj.h gdiplus.h afx*.h atl*.h d3d*.h", WINDOWS],
  ["sql.h sqlext.h sqltypes.h sqlite3.h mysql*", "a library for databases, which Flyback lacks"],
  ["complex.h tgmath.h", "C's complex numbers, which Flyback lacks"],
  ["fenv.h stdatomic.h uchar.h", "standard C, but Flyback lacks it"],
];

/** Headers of Borland's, Windows' and POSIX's that programs include by habit. What they use of them, if anything, is elsewhere. */
const IDLE_HEADERS = new Set(
  `timer.h mciapi.h mmeapi.h timeapi.h digitalv.h synchapi.h sysinfoapi.h processenv.h consoleapi.h consoleapi2.h winnt.h
  winnls.h winerror.h wtypes.h minwindef.h basetsd.h excpt.h crtdbg.h corecrt.h corecrt_math_defines.h targetver.h
  sys/wait.h sys/param.h`.split(/\s+/),
);

export const isIdleHeader = (name: string): boolean =>
  IDLE_HEADERS.has(name.toLowerCase().replace(/\\+/g, "/"));

/** A program is as likely to have one of these as its own. */
const COMMON_WORDS = new Set(
  "alarm dup fork keep kill peek pipe poke poly select sf socket inp outp".split(" "),
);

export const isCommonWord = (name: string): boolean => COMMON_WORDS.has(name);

function lookUp(table: readonly Entry[], name: string): string | undefined {
  const patternOf = (words: string) =>
    words.replaceAll(".", "\\.").replaceAll("*", ".*").replace(/\s+/g, "|");
  return table.find(([words]) => new RegExp(`^(?:${patternOf(words)})$`).test(name))?.[1];
}

/** What a name is part of, and why it is not here. It completes "it is part of". */
export const homeOfAbsentName = (name: string): string | undefined => lookUp(NAMES, name);

export const homeOfAbsentHeader = (name: string): string | undefined =>
  lookUp(HEADERS, name.toLowerCase().replace(/\\+/g, "/"));
