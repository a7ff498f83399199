/* What the process of every driver has, in C or C++: its settings, a deep stack, and the measures of a solve. */
#include <pthread.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/* The packages recurse once a level, so they get a stack as deep as that of our worker. */
#define STACK_BYTES ((size_t)1 << 30)

/* The arguments, of the form name=number. */
static char **settings;

static long setting(const char *name, long fallback) {
  size_t length = strlen(name);
  for (char **word = settings; *word != NULL; word++)
    if (strncmp(*word, name, length) == 0 && (*word)[length] == '=') return atol(*word + length + 1);
  return fallback;
}

static void out_of_memory(void) {
  puts("{\"outOfMemory\":\"the package could not allocate more memory\"}");
  exit(0);
}

static double now(clockid_t clock) {
  struct timespec time;
  clock_gettime(clock, &time);
  return time.tv_sec + time.tv_nsec / 1e9;
}

static long long peak_rss_bytes(void) {
  /* Linux hands a parent's peak down through getrusage, but not through /proc. */
  FILE *status = fopen("/proc/self/status", "r");
  if (status == NULL) {
    struct rusage usage;
    getrusage(RUSAGE_SELF, &usage);
    return usage.ru_maxrss; /* bytes on macOS */
  }
  char line[256];
  long long kibibytes = 0;
  while (fgets(line, sizeof line, status) != NULL) sscanf(line, "VmHWM: %lld", &kibibytes);
  fclose(status);
  return kibibytes * 1024;
}

/* The driver sets `built` where building ends and counting starts. */
typedef struct {
  long long base_rss;
  double cpu_started, started, built;
} Stopwatch;

static Stopwatch start_stopwatch(void) {
  Stopwatch watch;
  watch.base_rss = peak_rss_bytes();
  watch.cpu_started = now(CLOCK_PROCESS_CPUTIME_ID);
  watch.started = watch.built = now(CLOCK_MONOTONIC);
  return watch;
}

/* Stops the clock, and opens the reply with its member "usage". */
static void print_usage(Stopwatch watch) {
  double ended = now(CLOCK_MONOTONIC), cpu_ended = now(CLOCK_PROCESS_CPUTIME_ID);
  printf("{\"usage\":{\"seconds\":%.9f,\"cpuSeconds\":%.9f,\"peakRssBytes\":%lld,\"baseRssBytes\":%lld,",
         ended - watch.started, cpu_ended - watch.cpu_started, peak_rss_bytes(), watch.base_rss);
  printf("\"phases\":{\"build\":%.9f,\"count\":%.9f}}", watch.built - watch.started, ended - watch.built);
}

/* Call after a solve. Repeats then reuse memory that is already backed, as those of our variants do. */
static void keep_freed_memory(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, INT32_MAX);
#endif
}

static int run_on_deep_stack(void *(*serve)(void *)) {
#ifdef __GLIBC__
  mallopt(M_ARENA_MAX, 1);
#endif
  pthread_attr_t attributes;
  pthread_t thread;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, STACK_BYTES);
  if (pthread_create(&thread, &attributes, serve, NULL) != 0) out_of_memory();
  return pthread_join(thread, NULL);
}
