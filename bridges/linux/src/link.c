/* The connection to oledemu, and the clock and pins that all processes of a run share. */
#include "bridge.h"

#include <inttypes.h>
#include <pthread.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/file.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <time.h>

enum { MAX_MESSAGE = 16384, BYTES_PER_MESSAGE = 4096, HIGH_FD = 200, MAX_NOTES = 32 };

/* What the kernel would keep. It is a file beside the socket, because one process sets a pin and the next clears it. */
static struct Board {
  pthread_mutex_t lock; /* also guards this file's variables */
  bool ready;
  int64_t time; /* when the buses are next free */
  char notes[MAX_NOTES][256];
  Line lines[LINES];
  SpiSettings spi[CHIP_SELECTS];
} * board;

static struct sockaddr_un server = {.sun_family = AF_UNIX};
static int64_t epoch;

static struct {
  int fd;
  pid_t owner;
  struct stat64 identity;
} connection = {.fd = -1};

static struct {
  sigset_t signals;
  int cancel_state, saved_errno;
  bool spoke, failed;
  size_t length;
  char text[4 * MAX_MESSAGE];
} call;

static void prepare(struct Board *shared) {
  pthread_mutexattr_t attributes;
  pthread_mutexattr_init(&attributes);
  pthread_mutexattr_setpshared(&attributes, PTHREAD_PROCESS_SHARED);
  pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_ROBUST);
  if (pthread_mutex_init(&shared->lock, &attributes) != 0) { /* qemu-user has no robust locks */
    pthread_mutexattr_setrobust(&attributes, PTHREAD_MUTEX_STALLED);
    pthread_mutex_init(&shared->lock, &attributes);
  }
  shared->ready = true;
}

static void map_board(void) {
  const char *socket_path = getenv("OLEDEMU_SOCKET"), *start = getenv("OLEDEMU_EPOCH");
  if (!socket_path || !start || strlen(socket_path) >= sizeof server.sun_path) return;
  if (access(socket_path, F_OK) != 0) return;
  strcpy(server.sun_path, socket_path);
  epoch = strtoll(start, NULL, 10);

  char path[sizeof server.sun_path + sizeof ".board"];
  snprintf(path, sizeof path, "%s.board", server.sun_path);
  int fd = open(path, O_RDWR | O_CREAT | O_CLOEXEC | O_NOFOLLOW, 0600);
  if (fd < 0) return;
  if (flock(fd, LOCK_EX) == 0 && ftruncate(fd, sizeof *board) == 0) {
    void *shared = mmap(NULL, sizeof *board, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0);
    if (shared != MAP_FAILED) board = shared;
    if (board && !board->ready) prepare(board);
  }
  flock(fd, LOCK_UN); /* the mapping would keep it locked */
  close(fd);
}

static void flush(void) {
  for (size_t done = 0; done < call.length && !call.failed;) {
    ssize_t sent = send(connection.fd, call.text + done, call.length - done, MSG_NOSIGNAL);
    if (sent >= 0) done += (size_t)sent;
    call.failed = sent < 0 && errno != EINTR;
  }
  call.length = 0;
}

/* The program may have forked, or closed our descriptor and reused its number. */
static void stay_connected(void) {
  struct stat64 now;
  if (fstat64(connection.fd, &now) == 0 && now.st_ino == connection.identity.st_ino &&
      now.st_dev == connection.identity.st_dev) {
    if (connection.owner == getpid()) return;
    close(connection.fd);
  }
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  int high = fcntl(fd, F_DUPFD_CLOEXEC, HIGH_FD); /* out of the way of numbers that programs count on */
  if (high >= 0) {
    close(fd);
    fd = high;
  }
  call.failed = connect(fd, (struct sockaddr *)&server, sizeof server) != 0 || fstat64(fd, &connection.identity) != 0;
  if (call.failed) close(fd);
  connection.fd = call.failed ? -1 : fd;
  connection.owner = getpid();
  call.length = (size_t)sprintf(call.text, "bridge 1\n");
}

/* The time since power-on. */
int64_t link_now(void) {
  struct timespec now;
  clock_gettime(CLOCK_MONOTONIC, &now);
  return now.tv_sec * SECOND + now.tv_nsec - epoch;
}

/* Signals wait, as they do for a system call: many a SIGINT handler clears the display. */
bool link_begin(void) {
  static pthread_once_t once = PTHREAD_ONCE_INIT;
  int saved_errno = errno, cancel_state;
  sigset_t all, signals;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &signals);
  pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &cancel_state);
  pthread_once(&once, map_board);
  if (!board) {
    pthread_setcancelstate(cancel_state, NULL);
    pthread_sigmask(SIG_SETMASK, &signals, NULL);
    return false;
  }
  if (pthread_mutex_lock(&board->lock) == EOWNERDEAD) pthread_mutex_consistent(&board->lock);
  call.signals = signals;
  call.cancel_state = cancel_state;
  call.saved_errno = saved_errno;
  call.spoke = call.failed = false;
  call.length = 0;
  stay_connected();
  if (call.failed) {
    link_end(0);
    return false;
  }
  int64_t now = link_now();
  if (board->time < now) board->time = now;
  return true;
}

/* Sends what was said, and waits out its time on the bus. Others may queue behind it meanwhile. */
ssize_t link_end(ssize_t result) {
  flush();
  if (call.failed) result = -ENODEV;
  bool busy = call.spoke && !call.failed && board->time > link_now();
  struct timespec end = {(time_t)((epoch + board->time) / SECOND), (long)((epoch + board->time) % SECOND)};
  sigset_t signals = call.signals;
  int cancel_state = call.cancel_state;
  errno = call.saved_errno;
  pthread_mutex_unlock(&board->lock);
  pthread_sigmask(SIG_SETMASK, &signals, NULL);
  while (busy) busy = clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &end, NULL) == EINTR;
  pthread_setcancelstate(cancel_state, NULL);
  return result;
}

Line *link_line(unsigned offset) { return &board->lines[offset]; }

SpiSettings *link_spi(unsigned chip_select) { return &board->spi[chip_select]; }

int64_t link_epoch(void) { return epoch; }

void link_say(const char *format, ...) {
  if (sizeof call.text - call.length <= MAX_MESSAGE) flush();
  char *end = call.text + call.length;
  end += sprintf(end, "%" PRId64 " ", board->time);
  va_list arguments;
  va_start(arguments, format);
  end += vsprintf(end, format, arguments);
  va_end(arguments);
  *end++ = '\n';
  call.length = (size_t)(end - call.text);
  call.spoke = true;
}

/* Rounds up, so that the next message never finds the bus busy. */
void link_clocks(uint64_t clocks, uint32_t hz) { board->time += (int64_t)((clocks * SECOND + hz - 1) / hz); }

void link_bytes(const char *message, const uint8_t *bytes, size_t count, unsigned clocks_each, uint32_t hz) {
  static char hex[2 * BYTES_PER_MESSAGE];
  while (count > 0) {
    size_t part = count < BYTES_PER_MESSAGE ? count : BYTES_PER_MESSAGE;
    for (size_t i = 0; i < part; i++) {
      hex[2 * i] = "0123456789ABCDEF"[bytes[i] >> 4];
      hex[2 * i + 1] = "0123456789ABCDEF"[bytes[i] & 15];
    }
    link_say("%s %.*s", message, (int)(2 * part), hex);
    link_clocks(part * clocks_each, hz);
    bytes += part;
    count -= part;
  }
}

/* Tells the user something, unless it has been said in this run. Returns `result`, the error that it explains. */
int link_note(int result, const char *format, ...) {
  char text[sizeof *board->notes];
  va_list arguments;
  va_start(arguments, format);
  vsnprintf(text, sizeof text, format, arguments);
  va_end(arguments);
  for (int i = 0; i < MAX_NOTES && strcmp(board->notes[i], text) != 0; i++) {
    if (!*board->notes[i]) {
      link_say("note %s", strcpy(board->notes[i], text));
      break;
    }
  }
  return result;
}

/* The answer to the question just said, or "" if there is none. */
const char *link_answer(void) {
  static char answer[16];
  size_t length = 0;
  flush();
  while (!call.failed && !memchr(answer, '\n', length)) {
    ssize_t received = recv(connection.fd, answer + length, sizeof answer - length, 0);
    if (received > 0) length += (size_t)received;
    call.failed = received == 0 || (received < 0 && errno != EINTR);
  }
  if (call.failed) return "";
  answer[length - 1] = '\0';
  return answer;
}
