// The least that a discord.js bot can be: it logs in, and does nothing.
import { Client, GatewayIntentBits } from "discord.js";

const [token, api] = process.argv.slice(2) as [string, string];
await new Client({ intents: [GatewayIntentBits.Guilds], rest: { api } }).login(token);
