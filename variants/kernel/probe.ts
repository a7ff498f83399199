/** Lets an algorithm report its progress without reading a clock. */
export interface Probe {
  /**
   * Starts a phase, which lasts until the next phase or the end of the solve. Its time is the metric
   * `<name>Seconds`.
   */
  readonly phase: (name: string) => void;
  /** Appends a value to the metric `series`, which is a list of numbers such as a size after each step. */
  readonly sample: (series: string, value: number) => void;
  /** Reports the share of the work that is done, from 0 to 1. A solve that hits a limit keeps the latest. */
  readonly progress?: (share: number) => void;
}

/** The probe of a solve that is not measured. */
export const SILENT: Probe = { phase: () => undefined, sample: () => undefined };
