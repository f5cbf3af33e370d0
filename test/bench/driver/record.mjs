// The runs so far. With a file, they add up over several commands.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const isSame = (a, b) => ['name', 'data', 'size', 'build'].every((key) => a[key] === b[key]);

export class Record {
  #file;
  /** What was measured, and on what. */
  setting;
  /** Each trial, with its `runs`. */
  trials = [];

  constructor(file) {
    this.#file = file;
    if (!file || !existsSync(file)) return;
    try {
      const { setting, trials } = JSON.parse(readFileSync(file, 'utf8'));
      if (!Array.isArray(trials)) throw new Error('it has no trials');
      Object.assign(this, { setting, trials });
    } catch (cause) {
      throw new Error(`${file} is not a record of this benchmark: ${cause.message}.`, { cause });
    }
  }

  begin(setting) {
    if (this.setting && this.setting !== setting) {
      throw new Error(
        `${this.#file} holds runs in another setting, so use a new file: ${this.setting}`,
      );
    }
    this.setting = setting;
  }

  runsOf(trial) {
    return this.trials.find((each) => isSame(each, trial))?.runs ?? [];
  }

  add({ name, data, size, build }, run) {
    const trial = { name, data, size, build, runs: [] };
    if (this.runsOf(trial).length === 0) this.trials.push(trial);
    this.runsOf(trial).push(run);
    if (this.#file) writeFileSync(this.#file, JSON.stringify(this));
  }
}
