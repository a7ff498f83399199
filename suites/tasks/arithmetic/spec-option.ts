import { InputError } from '../../core/input-error.ts';
import type { Option } from '../../core/options.ts';

/** The default of the option `spec`: the family's own specification is used. */
export const OWN_SPECIFICATION = '';

export const spec: Option<string> = {
  name: 'spec',
  help: 'what the circuit should compute',
  default: OWN_SPECIFICATION,
  takes: 'the path of a specification',
  namesFile: true,
  parse(text) {
    if (text === '') throw new InputError('option spec takes the path of a specification');
    return text;
  },
  of: (options) => (Object.hasOwn(options, 'spec') ? String(options.spec) : OWN_SPECIFICATION),
};
