/** A small valid file for every reader, and the way to read each. */
import { readSpecification } from '../../suites/formats/circuits/specification.ts';
import { readVtree } from '../../suites/formats/clauses/vtree.ts';
import { detectFormat } from '../../suites/formats/detect.ts';
import { formats } from '../../suites/formats/index.ts';
import { Source } from '../../suites/formats/io/source.ts';
import { readProperties } from '../../suites/formats/nets/ctl-properties.ts';

/** Keywords stand between « and », so that a test can change their case. */
const MARKED = {
  'a.bench': '# café\n«INPUT»(a)\n«INPUT»(b)\n«OUTPUT»(y)\ny = «NAND»(a, t)\nt = «XOR»(b, q)\nq = «DFF»(y)\n',
  'a.blif':
    '# café\n«.model» m\n«.inputs» a \\\n b\n«.outputs» y\n«.latch» y q 0\n«.names» a b q y\n1-0 1\n01- 1\n«.end»\n',
  'hierarchy.blif':
    '«.model» and\n«.inputs» p q\n«.outputs» r\n«.subckt» $_AND_ A=p B=q Y=r\n«.end»\n«.model» m\n«.inputs» a\n«.clock» c\n«.outputs» y\n«.subckt» and p=a q=c r=d\n«.subckt» $_DFFE_PN_ C=c D=d E=a Q=y\n',
  'lut.bench':
    '«INPUT»(a)\n«OUTPUT»(y)\nq = «DFFRSE»( y, gnd, gnd, gnd, gnd )\nt = «LUT 0xe» ( a, q )\ny = «MUX»(a, t, vdd)\n',
  'a.v':
    "// café\nmodule h(input [1:0] x, output s);\nassign s = 4'h6 >> x;\nendmodule\nmodule m(a, b, y);\ninput a, b; output [1:0] y;\n(* keep *) wire \\t$ ;\nnand #1 g(\\t$ , a, b);\nh u(.x({a, \\t$ }), .s(y[0]));\nassign y[1] = a ? ~b : a ^ b;\nendmodule\n",
  'a.net': '# café\n«net» n\n«tr» t : {go} [1,2] p*2 q?-1 -> q\n«pl» p (3) u -> t?1\n«pr» t > u\n',
  'count.cnf':
    '«c t pwmc»\nc 1 root\n«p cnf» 3 2 2\n«c p show» 1 2 0\n«c p weight» 1 0.25 0\n«c p weight» -1 3/4 0\n«x»1 -2 3 0\n2 3 0\n',
  'a.pla': '# café\n«.i» 3\n«.o» 2\n«.ilb» a b c\n«.type fd»\n«.p» 2\n1-0 10\n01- 11\n«.e»\n',
  'a.aag': '«aag» 4 2 1 1 1\n2\n4\n6 9\n8\n8 2 7\n«i»0 a\n«c»\ncafé\n',
  'a.dddmp': `# café\n«.ver» DDDMP-2.0\n«.mode A»\n«.varinfo» 0\n«.nnodes» 3\n«.nvars» 3\n«.nsuppvars» 2
«.suppvarnames» a c\n«.orderedvarnames» c b a\n«.ids» 0 2\n«.permids» 2 0\n«.nroots» 2\n«.rootids» -3 2
«.nodes»\n1 «T» 1 0 0\n2 0 1 1 -1\n3 2 0 2 -2\n«.end»\n`,
  'a.cnf': '«c» café\n«p cnf» 3 2\n1 -2 0\n2 3 0\n',
  'a.qdimacs': '«c» café\n«p cnf» 3 2\n«a» 1 0\n«e» 2 3 0\n1 -2 0\n2 3 0\n',
  'a.qcir':
    '«#QCIR-G14»\n# café\n«forall»(a)\n«exists»(b)\n«output»(-g)\ng = «xor»(a, h)\nh = «exists»(c; k)\nk = «ite»(a, -b, c)\n',
  'a.formula': '(a -> !b) & (c | «false») | «true»\n',
  'a.pl': "% café\nq :- a, 'b c'.\n/* facts */\na.\n'b c'.\n?- q, a.\n",
  'a.words': 'café\nœuf\ntea\n',
  'a.pnml': `<?xml version="1.0"?>
<«pnml»><«net id»="n"><!-- café -->
<«place id»="p"><«initialMarking»><«text»>2</«text»></«initialMarking»></«place»>
<«place id»="q" «capacity»="3"/>
<«referencePlace id»="r" «ref»="q"/>
<«transition id»="t" «delays»="1..2"><«rate value»="«min»(2, #(p))"/></«transition»>
<«arc source»="p" «target»="t"><«inscription»><«text»>#(q)+1</«text»></«inscription»></«arc»>
<«arc source»="t" «target»="r"/>
<«arc source»="q" «target»="t" «type»="«inhibitor»"/>
</«net»></«pnml»>
`,
  'a.spec':
    '# café\n«input unsigned» x = a b\n«output signed» s = y\n«let» m = «min»(x, 1) << 1\ns = m > 1 ? -1 :\n  0\n',
  'a.vtree': '«c» café\n«vtree» 5\n«L» 0 1\n«L» 2 3\n«I» 1 0 2\n«L» 4 2\n«I» 3 1 4\n',
  'a.xml': `<«property-set»><«property»><«id»>café</«id»><«formula»>
<«exists-path»><«until»>
<«before»><«is-fireable»><«transition»>t</«transition»></«is-fireable»></«before»>
<«reach»><«integer-le»><«integer-constant»>1</«integer-constant»>
<«tokens-count»><«place»>q</«place»></«tokens-count»></«integer-le»></«reach»>
</«until»></«exists-path»>
</«formula»></«property»></«property-set»>
`,
};

export const samplesWith = (spell) =>
  Object.fromEntries(
    Object.entries(MARKED).map(([name, text]) => [
      name,
      text.replace(/«(.*?)»/g, (_, keyword) => spell(keyword)),
    ]),
  );

export const SAMPLES = samplesWith((keyword) => keyword);

/** The files that an option names, and that are read against an instance. */
export const COMPANIONS = {
  'a.spec': (source) => readSpecification(source, readAs('a.bench', SAMPLES['a.bench'])),
  'a.vtree': (source) => readVtree(source, 3),
  'a.xml': (source) => readProperties(source, readAs('a.pnml', SAMPLES['a.pnml'])),
};

/** Reads `content` as the sample `name` is read, from a file at `path`. */
export function readAs(name, content, path = name) {
  const source = new Source(path, Buffer.from(content));
  return COMPANIONS[name]?.(source) ?? detectFormat(source, formats).read(source, {});
}
