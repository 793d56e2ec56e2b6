import { once } from "node:events";
import { createServer, type Server } from "node:http";
import { collectDefaultMetrics, Gauge, Histogram, Registry } from "prom-client";
import { endsWithin } from "../runtime/pendingWork.js";
import { explainListenError } from "./listenError.js";

export interface HealthSources {
  isConnected(): boolean;
  hasCommands(): boolean;
  /** Throws unless the database takes a write. */
  testDatabase(thorough: boolean): Promise<void>;
  requestsInHand(): number;
  solverTasksQueued(): number;
}

const PING_MS = 3000;

/** `/healthz` and Prometheus's `/metrics`. */
export class Health {
  private readonly registry = new Registry();
  private readonly answers = new Histogram({
    name: "hexasort_interaction_seconds",
    help: "From an interaction's arrival until Discord has taken the answer",
    labelNames: ["outcome"],
    buckets: [0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 3, 10],
    registers: [this.registry],
  });
  private server: Server | undefined;
  private testing: Promise<boolean> | undefined;
  /** After a failure the database must pass the larger test. */
  private hasFailed = false;

  constructor(private readonly vitals: HealthSources) {
    this.gauge("hexasort_gateway_connected", "1 if every shard of this process is ready", () =>
      Number(vitals.isConnected()),
    );
    this.gauge("hexasort_commands_registered", "0 while Discord refuses the commands", () =>
      Number(vitals.hasCommands()),
    );
    this.gauge("hexasort_requests_in_hand", "Interactions being answered", vitals.requestsInHand);
    this.gauge("hexasort_solver_tasks_queued", "Tasks waiting for a worker thread", vitals.solverTasksQueued);
  }

  observe(outcome: string, seconds: number): void {
    this.answers.observe({ outcome }, seconds);
    if (outcome === "failed") this.hasFailed = true;
  }

  /** Returns the port. */
  async listen(host: string, port: number): Promise<number> {
    collectDefaultMetrics({ register: this.registry });
    const server = createServer(async (request, response) => {
      const { status, type, body } = await this.answer(request.url?.split("?")[0]);
      response.writeHead(status, { "content-type": type }).end(body);
    });
    await explainListenError("HEALTH", once(server.listen(port, host), "listening"));
    this.server = server;
    return (server.address() as { port: number }).port;
  }

  close(): void {
    this.server?.close().closeAllConnections();
  }

  private async answer(path: string | undefined): Promise<{ status: number; type: string; body: string }> {
    if (path === "/metrics")
      return { status: 200, type: this.registry.contentType, body: await this.registry.metrics() };
    if (path !== "/healthz") return { status: 404, type: "text/plain", body: "Try /healthz or /metrics.\n" };
    const test = this.testDatabase();
    const checks = {
      gateway: this.vitals.isConnected(),
      database: (await endsWithin(test, PING_MS)) && (await test),
      ...(this.vitals.isConnected() && !this.vitals.hasCommands() && { commands: false }),
    };
    return {
      status: Object.values(checks).every(Boolean) ? 200 : 503,
      type: "application/json",
      body: `${JSON.stringify(checks)}\n`,
    };
  }

  /** Callers at the same time share one write. */
  private testDatabase(): Promise<boolean> {
    this.testing ??= this.vitals
      .testDatabase(this.hasFailed)
      .then(
        () => true,
        () => false,
      )
      .then((passed) => {
        this.hasFailed = !passed;
        this.testing = undefined;
        return passed;
      });
    return this.testing;
  }

  private gauge(name: string, help: string, read: () => number): void {
    const gauge: Gauge = new Gauge({
      name,
      help,
      registers: [this.registry],
      collect: () => gauge.set(read()),
    });
  }
}
