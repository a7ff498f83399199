/* Exact counts of any size. The packages count in doubles, so the drivers count by ddbench's own method. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

static void *checked(void *block);

/* A count below 2^62 is itself. A larger one is LARGE plus a place in `limbs`: a length, then the limbs. */
typedef uint64_t Count;
#define LARGE ((uint64_t)1 << 62)
static uint32_t *limbs;
static size_t limbs_used, limbs_reserved;

static size_t length_of(Count count) { return count < LARGE ? 2 : limbs[count - LARGE]; }

static uint32_t limb_of(Count count, size_t at) {
  if (at >= length_of(count)) return 0;
  return count < LARGE ? (uint32_t)(count >> (32 * at)) : limbs[count - LARGE + 1 + at];
}

static uint32_t shifted_limb(Count count, size_t bits, size_t at) {
  if (at < bits / 32) return 0;
  at -= bits / 32;
  uint64_t pair = (uint64_t)limb_of(count, at) << 32 | (at > 0 ? limb_of(count, at - 1) : 0);
  return (uint32_t)(pair >> (32 - bits % 32));
}

static int stays_small(Count count, size_t bits) { return count == 0 || (bits < 61 && count < LARGE >> (bits + 1)); }

/* left * 2^left_bits + right * 2^right_bits */
static Count shifted_sum(Count left, size_t left_bits, Count right, size_t right_bits) {
  if (left == 0) left_bits = 0;
  if (right == 0) right_bits = 0;
  if (stays_small(left, left_bits) && stays_small(right, right_bits)) return (left << left_bits) + (right << right_bits);
  size_t left_length = length_of(left) + left_bits / 32, right_length = length_of(right) + right_bits / 32;
  size_t length = (left_length > right_length ? left_length : right_length) + 2;
  if (limbs_used + length + 1 > limbs_reserved) {
    limbs_reserved = 2 * (limbs_used + length + 1);
    limbs = checked(realloc(limbs, limbs_reserved * sizeof *limbs));
  }
  uint32_t *sum = limbs + limbs_used + 1;
  uint64_t carry = 0;
  for (size_t at = 0; at < length; at++) {
    carry += (uint64_t)shifted_limb(left, left_bits, at) + shifted_limb(right, right_bits, at);
    sum[at] = (uint32_t)carry;
    carry >>= 32;
  }
  while (sum[length - 1] == 0) length--;
  limbs[limbs_used] = (uint32_t)length;
  limbs_used += length + 1;
  return LARGE + limbs_used - length - 1;
}

static void print_decimal(Count count) {
  size_t length = length_of(count), groups = 0;
  uint32_t *rest = checked(malloc(length * sizeof *rest)), *digits = checked(malloc(2 * length * sizeof *digits));
  for (size_t at = 0; at < length; at++) rest[at] = limb_of(count, at);
  do {
    uint64_t remainder = 0;
    for (size_t at = length; at-- > 0;) {
      remainder = remainder << 32 | rest[at];
      rest[at] = (uint32_t)(remainder / 1000000000);
      remainder %= 1000000000;
    }
    digits[groups++] = (uint32_t)remainder;
    while (length > 0 && rest[length - 1] == 0) length--;
  } while (length > 0);
  printf("\"%" PRIu32, digits[--groups]);
  while (groups > 0) printf("%09" PRIu32, digits[--groups]);
  putchar('"');
  free(rest);
  free(digits);
}
