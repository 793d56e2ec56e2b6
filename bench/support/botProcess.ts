import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { packagePath } from "../../src/packageRoot.js";

export interface BotProcessOptions {
  /** Its working directory, where it keeps its data. */
  readonly folder: string;
  /** It gets these settings and no others. */
  readonly settings: Readonly<Record<string, string>>;
  readonly nodeArguments?: readonly string[];
}

/** `hexasort start` as a process of its own. */
export class BotProcess {
  readonly child: ChildProcess;
  /** What it has printed, on either stream. */
  readonly lines: string[] = [];
  /** Resolves with the exit code, or with null if a signal ended it. */
  readonly exited: Promise<number | null>;
  private readonly listeners = new Set<() => void>();

  constructor({ folder, settings, nodeArguments = [] }: BotProcessOptions) {
    this.child = spawn(process.execPath, [...nodeArguments, packagePath("bin/hexasort.js"), "start"], {
      cwd: folder,
      env: { PATH: process.env.PATH, ...settings },
      stdio: ["ignore", "pipe", "pipe"],
    });
    this.exited = once(this.child, "close").then(([code]) => code);
    for (const input of [this.child.stdout!, this.child.stderr!]) {
      createInterface({ input }).on("line", (line) => {
        this.lines.push(line);
        for (const listener of this.listeners) listener();
      });
    }
  }

  /** The first line that matches, printed already or yet to come. Rejects if the process ends without one. */
  printed(pattern: RegExp): Promise<string> {
    return new Promise((resolve, reject) => {
      const look = (): void => {
        const line = this.lines.find((candidate) => pattern.test(candidate));
        if (line === undefined) return;
        this.listeners.delete(look);
        resolve(line);
      };
      this.listeners.add(look);
      look();
      void this.exited.then(() => reject(new Error(`No ${pattern} in:\n${this.lines.join("\n")}`)));
    });
  }

  async ready(): Promise<this> {
    await this.printed(/"msg":"ready"/);
    return this;
  }

  stop(signal: NodeJS.Signals = "SIGTERM"): Promise<number | null> {
    this.child.kill(signal);
    return this.exited;
  }
}
