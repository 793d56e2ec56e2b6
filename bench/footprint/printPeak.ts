// Loaded before a command, it prints the command's peak memory in MB.
import { usageOf } from "./usage.js";

process.on("exit", () => console.error(usageOf(process.pid).peakMb));
