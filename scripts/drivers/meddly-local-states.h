/*
 * Finds the reachable local states of each level, which MEDDLY must know before it builds a relation. Its own
 * examples have them written in.
 *
 * Each round guesses local states near those reached so far, and saturates. A firing that leaves the guess leads to
 * a value that stands for all unknown states of its level. A round that reaches no such value has seen every
 * reachable marking.
 */
#include <set>

/*
 * A level guesses as many states as it has reached, and at least a number of its own. That number doubles in each
 * round up to MAX_UNASKED_GUESSES, and further only when the level's guess was too small.
 */
static const size_t FIRST_GUESSES = 4, MAX_UNASKED_GUESSES = 64;

/* Returns the slot of a place that holds more than the limit, or -1. */
static int find_overfull_slot(const Net &net, const Tokens &tokens) {
  for (size_t slot = 0; slot < tokens.size(); slot++)
    if (tokens[slot] > net.token_limit) return slot;
  return -1;
}

static void set_states(Level &level, const std::set<Tokens> &states) {
  level.states.clear();
  for (const Tokens &tokens : states) level.states.insert(level.states.end(), tokens.begin(), tokens.end());
}

/* Searches breadth-first as if the level stood alone. The successors of all reached states are always included. */
static std::set<Tokens> guess_states(const Net &net, const std::vector<const LocalEvent *> &events,
                                     const std::set<Tokens> &reached, size_t guesses) {
  std::set<Tokens> known = reached;
  std::vector<Tokens> queue(reached.begin(), reached.end());
  size_t wanted = reached.size() + std::max(reached.size(), guesses);
  for (size_t at = 0; at < queue.size() && (at < reached.size() || known.size() < wanted); at++) {
    if (find_overfull_slot(net, queue[at]) >= 0) continue;
    for (const LocalEvent *event : events) {
      if (!event->is_enabled(queue[at].data())) continue;
      Tokens next = queue[at];
      event->fire(next);
      if (known.insert(next).second) queue.push_back(next);
    }
  }
  return known;
}

/* Adds the local states that a saturation reaches, and returns the levels on which it left the known ones. */
static std::set<int> add_reached_states(const Net &net, std::vector<std::set<Tokens>> &reached) {
  Library library;
  Forests forests = create_forests(net, true);
  dd_edge reachable = saturate(net, forests, true);
  std::vector<std::vector<bool>> is_reached(net.top() + 1);
  for (int k = 1; k <= net.top(); k++) is_reached[k].resize(net.levels[k].size() + 1);
  std::set<int> incomplete;
  for (node_handle node : list_bottom_up(reachable)) {
    int k = forests.sets->getNodeLevel(node);
    const Level &level = net.levels[k];
    for_each_edge(forests.sets, node, [&](int index, node_handle) {
      if (index == level.size()) incomplete.insert(k);
      else if (!is_reached[k][index]) reached[k].emplace(level.state(index), level.state(index + 1));
      is_reached[k][index] = true;
    });
  }
  return incomplete;
}

/* Prints the tokens of the local states of each level from the bottom, or the first place that passes the limit. */
static void print_local_states(Net net) {
  std::vector<std::vector<const LocalEvent *>> events(net.top() + 1);
  for (const Event &event : net.events)
    for (const LocalEvent &local : event) events[local.level].push_back(&local);
  std::vector<std::set<Tokens>> reached(net.top() + 1);
  for (int k = 1; k <= net.top(); k++) reached[k].insert(net.levels[k].initial);

  std::vector<size_t> guesses(net.top() + 1, FIRST_GUESSES);
  for (bool is_complete = false; !is_complete;) {
    for (int k = 1; k <= net.top(); k++)
      set_states(net.levels[k], guess_states(net, events[k], reached[k], guesses[k]));
    std::set<int> incomplete = add_reached_states(net, reached);
    is_complete = incomplete.empty();
    for (int k = 1; k <= net.top(); k++)
      for (const Tokens &tokens : reached[k]) {
        int slot = find_overfull_slot(net, tokens);
        if (slot < 0) continue;
        printf("{\"overfull\":{\"level\":%d,\"slot\":%d}}\n", k, slot);
        return;
      }
    for (int k = 1; k <= net.top(); k++)
      if (guesses[k] < MAX_UNASKED_GUESSES || incomplete.count(k) > 0) guesses[k] *= 2;
  }

  printf("{\"localStates\":[");
  for (int k = 1; k <= net.top(); k++) {
    set_states(net.levels[k], reached[k]);
    const std::vector<int32_t> &tokens = net.levels[k].states;
    printf(k > 1 ? ",[" : "[");
    for (size_t at = 0; at < tokens.size(); at++) printf(at > 0 ? ",%d" : "%d", tokens[at]);
    putchar(']');
  }
  puts("]}");
}
