/** How an algorithm tells of its progress without reading a clock. */
export interface Probe {
  /** A phase begins, and lasts until the next or the end. Its time is the metric `<name>Seconds`. */
  readonly phase: (name: string) => void;
  /** Appends to the metric `series`, a list of numbers: a size after each step, for example. */
  readonly sample: (series: string, value: number) => void;
}
