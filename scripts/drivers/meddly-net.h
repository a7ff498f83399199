/*
 * A Petri net on levels, as suites/peers/meddly-net.ts writes it. Levels count from 1 at the bottom, as in MEDDLY.
 *
 * The input is 32-bit integers in this machine's byte order:
 * - the token limit, and the numbers of levels and transitions;
 * - for each level from the bottom: the number of its places, their initial tokens, the number of its known local
 *   states, and the tokens of each of those, in lexicographic order;
 * - for each transition: the number of places that it touches, and an Effect for each, from the bottom level up.
 */
#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <vector>

/* The tokens in the places of one level. */
using Tokens = std::vector<int32_t>;

/* A transition needs at_least <= tokens < below in the place `slot` of `level`, and adds `change` to them. */
struct Effect {
  int32_t level, slot, at_least, below, change;
};

/* All that a transition does on one level. */
struct LocalEvent {
  int level;
  std::vector<Effect> effects;

  bool is_enabled(const int32_t *tokens) const {
    for (const Effect &effect : effects)
      if (tokens[effect.slot] < effect.at_least || tokens[effect.slot] >= effect.below) return false;
    return true;
  }

  void fire(Tokens &tokens) const {
    for (const Effect &effect : effects) tokens[effect.slot] += effect.change;
  }
};

/* A transition, from its bottom level up. */
using Event = std::vector<LocalEvent>;

struct Level {
  Tokens initial;
  /* The local states one after another, in lexicographic order. MEDDLY knows each by its index. */
  std::vector<int32_t> states;

  int width() const { return initial.size(); }
  int size() const { return states.size() / initial.size(); }
  const int32_t *state(int index) const { return states.data() + (size_t)index * width(); }

  /* Returns size() for a state that is not known. */
  int find(const Tokens &tokens) const {
    int low = 0, high = size();
    while (low < high) {
      int middle = (low + high) / 2;
      if (std::lexicographical_compare(state(middle), state(middle + 1), tokens.begin(), tokens.end())) low = middle + 1;
      else high = middle;
    }
    return low < size() && std::equal(tokens.begin(), tokens.end(), state(low)) ? low : size();
  }
};

struct Net {
  int32_t token_limit;
  /* Entry 0 stands for the terminals, and is not used. */
  std::vector<Level> levels;
  std::vector<Event> events;

  int top() const { return levels.size() - 1; }
};

static std::vector<int32_t> read_words(size_t count) {
  std::vector<int32_t> words(count);
  if (fread(words.data(), sizeof(int32_t), count, stdin) != count) {
    fputs("the net is cut short\n", stderr);
    exit(1);
  }
  return words;
}

static int32_t read_word() { return read_words(1)[0]; }

static Net read_net() {
  Net net;
  net.token_limit = read_word();
  net.levels.resize(read_word() + 1);
  net.events.resize(read_word());
  for (int k = 1; k <= net.top(); k++) {
    Level &level = net.levels[k];
    level.initial = read_words(read_word());
    level.states = read_words((size_t)read_word() * level.width());
  }
  for (Event &event : net.events)
    for (int left = read_word(); left > 0; left--) {
      std::vector<int32_t> words = read_words(5);
      Effect effect = {words[0], words[1], words[2], words[3], words[4]};
      if (event.empty() || event.back().level != effect.level) event.push_back({effect.level, {}});
      event.back().effects.push_back(effect);
    }
  return net;
}
