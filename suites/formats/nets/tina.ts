/**
 * The `.net` format of the Tina toolbox. A net is the sum of its declarations, such as `tr t p*2 q?1 -> r` and
 * `pl p (3)`. It is read as Tina's untimed constructions read it: without its time intervals.
 */
import { type Arc, MAX_TOKENS, type PetriNet } from '../../../variants/problems/petri-net.ts';
import { quote } from '../../core/input-error.ts';
import { rejectForeignFormat } from '../foreign.ts';
import type { Format } from '../format.ts';
import { MAX_WORD_LENGTH } from '../io/limits.ts';
import type { Source } from '../io/source.ts';
import { describeUnexpected, type Token, TokenStream } from '../io/token-stream.ts';
import { collectLabels } from './node-names.ts';

/** The lengths are bounded, since a regular expression overflows the stack on millions of characters. */
const TOKEN = /\{(?:[^\\}]|\\.){0,10000}\}|[\p{L}\p{M}\p{N}_']{1,10001}|->|[?!]-|\S/gu;
const NAME = /^([\p{L}\p{N}_']|\{.)/u;
const KEYWORDS = ['net', 'tr', 'pl', 'lb', 'pr', 'nt'];
const SUFFIXES = 'KMGTPE';

function* tokenize(source: Source): Generator<Token, void> {
  for (const { text, number } of source.lines()) {
    for (const { 0: token, index } of text.matchAll(TOKEN)) {
      if (token === '#') break;
      source.limit(token.length, 'characters in a name', number, MAX_WORD_LENGTH);
      // Elsewhere in a line, `TR` is a name.
      const isKeyword = index === 0 && KEYWORDS.includes(token.toLowerCase());
      yield { text: isKeyword ? token.toLowerCase() : token, line: number };
    }
  }
}

interface PlaceDraft {
  readonly index: number;
  label?: string;
  marking?: { readonly tokens: number; readonly line: number };
}

interface TransitionDraft {
  label?: string;
  readonly arcs: Record<'inputs' | 'outputs' | 'tests' | 'inhibitors', Arc[]>;
}

class TinaReader {
  readonly #source: Source;
  readonly #tokens: TokenStream;
  readonly #places = new Map<string, PlaceDraft>();
  readonly #transitions = new Map<string, TransitionDraft>();
  #parts = 0;

  constructor(source: Source) {
    this.#source = source;
    this.#tokens = new TokenStream(tokenize(source), {
      refuse(wanted, found) {
        // LoLA, GreatSPN and Pajek use the same extension.
        rejectForeignFormat(source);
        throw source.error(describeUnexpected(wanted, found, 'the file ends'), found.line);
      },
    });
  }

  read(): PetriNet {
    const tokens = this.#tokens;
    while (!tokens.isAtEnd()) {
      if (tokens.accept('tr')) this.#readTransition();
      else if (tokens.accept('pl')) this.#readPlace();
      else if (tokens.accept('lb')) this.#readLabel();
      else if (tokens.accept('pr')) this.#readPriorities();
      else if (tokens.accept('net')) this.#name('the name of the net', true);
      else if (tokens.accept('nt')) for (const part of ['a name', '0 or 1', 'a note']) this.#name(part, true);
      else tokens.refuse('a declaration: net, tr, pl, lb, pr or nt');
    }
    if (this.#parts === 0) throw this.#source.error('holds no place and no transition');
    const [places, transitions] = [[...this.#places], [...this.#transitions]];
    return {
      type: 'petri-net',
      places: places.map(([name]) => name),
      initial: places.map(([, { marking }]) => marking?.tokens ?? 0),
      transitions: transitions.map(([name, { arcs }]) => ({ name, priority: 0, ...arcs })),
      ...collectLabels({
        place: places.map(([name, { label }]) => [name, label]),
        transition: transitions.map(([name, { label }]) => [name, label]),
      }),
      rateFault: "a net in Tina's format has no rates; give it as PNML",
    };
  }

  #seesName(): boolean {
    return NAME.test(this.#tokens.current.text) && !this.#tokens.sees(...KEYWORDS);
  }

  #name(wanted: string, mayBeKeyword = false): string {
    if (mayBeKeyword ? !NAME.test(this.#tokens.current.text) : !this.#seesName()) this.#tokens.refuse(wanted);
    const { text } = this.#tokens.take();
    return text.startsWith('{') ? text.slice(1, -1).replace(/\\([{}\\])/g, '$1') : text;
  }

  #countPart(): void {
    this.#source.limit(++this.#parts, 'places, transitions and arcs', this.#tokens.current.line);
  }

  #place(): PlaceDraft {
    const name = this.#name('the name of a place');
    if (!this.#places.has(name)) this.#countPart();
    const place = this.#places.get(name) ?? { index: this.#places.size };
    this.#places.set(name, place);
    return place;
  }

  #transition(): TransitionDraft {
    const name = this.#name('the name of a transition');
    if (!this.#transitions.has(name)) this.#countPart();
    const transition = this.#transitions.get(name) ?? {
      arcs: { inputs: [], outputs: [], tests: [], inhibitors: [] },
    };
    this.#transitions.set(name, transition);
    return transition;
  }

  #number(wanted: string): number {
    const { text, line } = this.#tokens.current;
    const [, digits, suffix] = /^(\d+)([KMGTPE]?)$/.exec(text) ?? this.#tokens.refuse(wanted);
    const value = Number(digits) * (suffix === '' ? 1 : 1000 ** (SUFFIXES.indexOf(suffix) + 1));
    if (value > MAX_TOKENS)
      throw this.#source.error(`${quote(text)} is above the maximum of ${MAX_TOKENS}`, line);
    this.#tokens.take();
    return value;
  }

  #readTransition(): void {
    const transition = this.#transition();
    if (this.#tokens.accept(':')) transition.label = this.#name('a label', true);
    while (this.#tokens.sees('[', ']')) this.#readInterval();
    this.#readArcs((isBefore) => {
      this.#readArc(this.#place(), transition, isBefore);
    });
  }

  #readPlace(): void {
    const tokens = this.#tokens;
    const { line } = tokens.current;
    const place = this.#place();
    if (tokens.accept(':')) place.label = this.#name('a label', true);
    if (tokens.accept('(')) {
      if (place.marking !== undefined)
        throw this.#source.error(`this place already has a marking on line ${place.marking.line}`, line);
      place.marking = { tokens: this.#number('a number of tokens'), line };
      tokens.expect(')');
    }
    this.#readArcs((isBefore) => {
      this.#readArc(place, this.#transition(), !isBefore);
    });
  }

  #readArcs(readOne: (isBeforeArrow: boolean) => void): void {
    if (!this.#seesName() && !this.#tokens.sees('->')) return;
    while (this.#seesName()) readOne(true);
    this.#tokens.expect('->');
    while (this.#seesName()) readOne(false);
  }

  #readArc({ index: place }: PlaceDraft, { arcs }: TransitionDraft, isInput: boolean): void {
    const { text: kind, line } = this.#tokens.current;
    const hasWeight = this.#tokens.accept('*', ...(isInput ? ['?', '?-', '!', '!-'] : []));
    const arc = { place, weight: hasWeight ? this.#number('a weight') : 1 };
    this.#countPart();
    if (!hasWeight || kind === '*') (isInput ? arcs.inputs : arcs.outputs).push(arc);
    else if (kind === '?') arcs.tests.push(arc);
    else if (kind !== '?-')
      this.#source.notice('its stopwatch arcs are ignored, since the net is read as untimed', line);
    else if (arc.weight > 0) arcs.inhibitors.push(arc);
    else throw this.#source.error('an inhibitor arc of weight 0 would never let its transition fire', line);
  }

  #readInterval(): void {
    const tokens = this.#tokens;
    const { text: opening, line } = tokens.take();
    const bound = (pattern: RegExp) =>
      pattern.test(tokens.current.text) ? tokens.take().text : tokens.refuse('a time');
    const earliest = bound(/^\d+$/);
    tokens.expect(',');
    const latest = bound(/^(\d+|w)$/);
    if (!tokens.accept('[', ']')) tokens.refuse('the end of the interval');
    if (`${opening}${earliest},${latest}` !== '[0,w')
      this.#source.notice(
        'its time intervals are ignored, so the net may reach more markings than the time net',
        line,
      );
  }

  #readLabel(): void {
    const name = this.#name('the name of a place or transition');
    const node = this.#transitions.get(name) ?? this.#places.get(name);
    const label = this.#name('a label', true);
    if (node !== undefined) node.label = label;
  }

  #readPriorities(): void {
    const tokens = this.#tokens;
    this.#source.notice(
      'its priorities are ignored, so a transition may fire while a higher one is enabled',
      tokens.current.line,
    );
    do this.#transition();
    while (this.#seesName());
    if (!tokens.accept('<', '>')) tokens.refuse('"<" or ">"');
    do this.#transition();
    while (this.#seesName());
  }
}

/** A list of words may begin with `net` too, so some transition or place must be declared in full. */
function recognizes(source: Source): boolean {
  const first = source.lines('#').next().value?.text ?? '';
  return /^(net|tr|pl)\s+\S/i.test(first) && /^[ \t]*(tr|pl)[ \t].*(->|\(\s*\d)/im.test(source.text);
}

export const tina: Format = {
  name: 'tina',
  summary: "a Petri net in Tina's textual format, without its time intervals",
  extensions: ['.net'],
  problemType: 'petri-net',
  recognizes,
  read: (source) => new TinaReader(source).read(),
};
