/** The tokens of Verilog. Comments, attributes and the directives that only a simulator obeys are dropped. */
import { quote } from '../../../core/input-error.ts';
import { MAX_WORD_LENGTH } from '../../io/limits.ts';
import type { Source } from '../../io/source.ts';
import { describeUnexpected, type Token, TokenStream } from '../../io/token-stream.ts';
import { YOSYS_COMMAND } from '../hierarchy.ts';

const TOKEN =
  /\\\S+|[`$]?[A-Za-z_][\w$]*|(?:\d[\d_]*[ \t]*)?'[sS]?[bodhBODH][ \t]*[\w?]+|\d[\d_]*(?:\.\d+)?|"[^"\n]*"|\/[/*]|\(\*(?!\s*\))|<<<?|>>>?|[=!]==?|[<>]=|&&|\|\||~[&|^]|\^~|[-+]:|\S/g;
const COMMENT_ENDS = new Map([
  ['/*', '*/'],
  ['(*', '*)'],
]);
const SKIPS_ITS_LINE = /^(\/\/|`(timescale|default_nettype|line))$/;
const HARMLESS = /^`(celldefine|endcelldefine|resetall)$/;

/** The words and operators of code that needs synthesis or elaboration. */
const BEHAVIOURAL = new Set(
  `always always_comb always_ff always_latch initial function task generate genvar for if case integer real
  parameter localparam defparam primitive typedef package interface import + - * / % < > <= >= >>> +: -: #`.split(
    /\s+/,
  ),
);
/** The nets and gates that need more values than 0 and 1. */
const MANY_VALUED =
  /^(wand|wor|triand|trior|trireg|tri[01]|(buf|not)if[01]|r?[npc]mos|r?tran(if[01])?|pull(up|down))$/;
const STRUCTURAL = /^(module|endmodule|input|output|inout|wire|reg|assign|signed)$/;

export const isName = (text: string): boolean =>
  text.startsWith('\\')
    ? text.length > 1
    : /^[A-Za-z_]/.test(text) && !STRUCTURAL.test(text) && !BEHAVIOURAL.has(text) && !MANY_VALUED.test(text);

export function* tokenize(source: Source): Generator<Token, void> {
  const { text } = source;
  const pattern = new RegExp(TOKEN);
  let [line, nextNewline] = [1, text.indexOf('\n')];
  for (let match; (match = pattern.exec(text)) !== null;) {
    for (; nextNewline >= 0 && nextNewline < match.index; line++)
      nextNewline = text.indexOf('\n', nextNewline + 1);
    const [token] = match;
    const closing = COMMENT_ENDS.get(token);
    if (closing !== undefined) {
      const end = text.indexOf(closing, pattern.lastIndex);
      if (end < 0) throw source.error(`this ${quote(token)} is never closed`, line);
      pattern.lastIndex = end + closing.length;
    } else if (SKIPS_ITS_LINE.test(token)) pattern.lastIndex = nextNewline < 0 ? text.length : nextNewline;
    else if (!HARMLESS.test(token)) {
      // The table of a LUT with 16 inputs is the longest number.
      source.limit(
        token.length,
        'characters in a name or number',
        line,
        token.includes("'") ? 2 ** 17 : MAX_WORD_LENGTH,
      );
      yield { text: token, line };
    }
  }
}

export function openTokens(source: Source): TokenStream {
  return new TokenStream(tokenize(source), {
    refuse(wanted, found) {
      const { text, line } = found;
      if (MANY_VALUED.test(text))
        throw source.error(`${quote(text)} needs other values than 0 and 1, and is not read`, line);
      if (BEHAVIOURAL.has(text) || /^[`$]\w/.test(text))
        throw source.error(
          `${quote(text)} is behavioural code, and only structural Verilog is read; convert it with ${YOSYS_COMMAND}`,
          line,
        );
      throw source.error(describeUnexpected(wanted, found, 'the file ends'), line);
    },
  });
}

/** `\a ` and `a` are the same name. */
export function takeName(tokens: TokenStream, wanted: string): string {
  if (!isName(tokens.current.text)) tokens.refuse(wanted);
  return tokens.take().text.replace(/^\\/, '');
}

export function takeIndex(tokens: TokenStream): number {
  const sign = tokens.accept('-') ? -1 : 1;
  const digits = /^(?:\d+'s?d)?(\d{1,9})$/.exec(tokens.current.text)?.[1] ?? tokens.refuse('a number');
  tokens.take();
  return sign * Number(digits);
}
