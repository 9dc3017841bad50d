/** A module for a project: `word` is a chain of three, and `other` differs from it in its oldest code. */
export const PACKED_ERRORS = `import { chain, defineCategory, fail } from "errchain";
  export const [Spi, Gyro, Task] = [{ Bus: 0, Timeout: 1 }, { Init: 0, Readout: 1 }, { Start: 0 }];
  defineCategory(Spi, { name: "Spi", text: { 1: () => "no reply" } });
  defineCategory(Gyro, { name: "Gyro", links: [Spi] });
  defineCategory(Task, { name: "Task", links: [Gyro] });
  export const make = (code) => chain(chain(fail(code, Spi), Gyro.Readout, Gyro), Task.Start, Task);
  export const [word, other] = [make(Spi.Timeout), make(Spi.Bus)];`;

export const CHAIN = "Task(0): Start\n- Gyro(1): Readout\n- Spi(1): no reply";

export const INTERNALS = /enumObject|variants|overflow|links|\[object Object\]/;
