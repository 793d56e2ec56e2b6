import {
  ComponentType,
  EntryPointCommandHandlerType,
  InteractionType,
  PermissionFlagsBits,
} from "discord.js";
import { commandData, type OptionValues } from "./commandData.js";
import type { Launch } from "./discord/activities.js";
import type { Backend } from "./discord/backend.js";
import { isEntryPoint, type Runnable, runnables, shownIn } from "./discord/commands.js";
import { commandOwners, componentOwners, isInstalled } from "./discord/installs.js";
import { removeMember } from "./discord/membership.js";
import type { Message } from "./discord/message.js";
import type { OptionChoice } from "./discord/messageRules.js";
import {
  type BotReply,
  InteractionFailed,
  type InteractionResult,
  type UserInput,
} from "./discord/pendingInteractions.js";
import { memberPermissions } from "./discord/permissions.js";
import type { Channel, User } from "./discord/world.js";

/** A user in a place. Each action resolves with the bot's final answer, or rejects with `InteractionFailed`. */
export class SimulatedUser {
  constructor(
    private readonly backend: Backend,
    readonly user: User,
    readonly channel: Channel,
  ) {}

  /** The same user in another channel. */
  in(channel: Channel): SimulatedUser {
    return new SimulatedUser(this.backend, this.user, channel);
  }

  /** The same user in their DM with the bot. */
  inDm(): SimulatedUser {
    return this.in(this.backend.world.dmWith(this.user));
  }

  /** What this user sees here, oldest first, their own ephemeral messages included. */
  messages(): Message[] {
    return this.backend.messages.inChannel(this.channel.id, this.user.id);
  }

  /** What the command picker offers this user here. */
  commands(): Runnable[] {
    if (this.#obstacle("command")) return [];
    const lacking = ~memberPermissions(this.user, this.channel);
    return this.#installed().filter(
      ({ command }) => !(BigInt(command.default_member_permissions ?? 0) & lacking),
    );
  }

  /** Runs "place" or "puzzle upload". An admins' command goes through for anyone, since a server can allow that. */
  async command(name: string, values: OptionValues = {}): Promise<BotReply> {
    return this.#act({ type: InteractionType.ApplicationCommand, ...this.#commandInput(name, values) });
  }

  /** What the bot suggests for the option `focused` while `typed` stands in it. */
  async autocomplete(
    name: string,
    focused: string,
    typed = "",
    others: OptionValues = {},
  ): Promise<OptionChoice[]> {
    const input = this.#commandInput(name, { ...others, [focused]: typed }, focused);
    return this.#act({ type: InteractionType.ApplicationCommandAutocomplete, ...input });
  }

  /** Takes the first suggestion for `typed`, and sends its label in place of its value, as clients do after a paste. */
  async sendLabel(name: string, option: string, typed = "", others: OptionValues = {}): Promise<BotReply> {
    const [first] = await this.autocomplete(name, option, typed, others);
    if (!first) throw new InteractionFailed("invalid", `/${name} suggests nothing for "${typed}".`);
    return this.command(name, { ...others, [option]: first.name });
  }

  /** Runs the Entry Point command, as the App Launcher does. The bot may answer with a message instead. */
  async launch(): Promise<Launch | BotReply> {
    const entryPoint = this.backend.commands.find(isEntryPoint);
    if (!entryPoint) throw new InteractionFailed("invalid", "The app has no Entry Point command.");
    this.#check("command");
    const { id, name, type, handler } = entryPoint;
    if (handler === EntryPointCommandHandlerType.DiscordLaunchActivity)
      return this.backend.activities.launch(this.user, this.channel);
    const owners = commandOwners(this.user, this.channel, entryPoint);
    return this.#act({
      type: InteractionType.ApplicationCommand,
      command: name,
      data: { id, name, type },
      owners,
    });
  }

  /** Leaves this channel's server. */
  leave(): void {
    if (this.channel.guild) removeMember(this.backend.world, this.channel.guild, this.user);
  }

  /** Presses the button with this label, on any message: an outdated one or another user's too. */
  async press(message: Message, button: string | RegExp | { customId: string }): Promise<BotReply> {
    const custom_id =
      typeof button === "object" && "customId" in button ? button.customId : buttonId(message, button);
    return this.#use(message, { component_type: ComponentType.Button, custom_id });
  }

  /** Picks the option with this value or label, from the select that has it. With `customId`, sends any value. */
  async select(message: Message, option: string, customId?: string): Promise<BotReply> {
    const picked = customId ? { custom_id: customId, values: [option] } : selection(message, option);
    return this.#use(message, { component_type: ComponentType.StringSelect, ...picked });
  }

  /** Why Discord's client would not let this user act here, if anything. */
  #obstacle(action: "command" | "component"): string | undefined {
    const { user, channel } = this;
    if (!channel.guild) return undefined;
    if (channel.guild.departed.has(user.id)) return `${user.name} is not a member of this server.`;
    const rights = memberPermissions(user, channel);
    if (!(rights & PermissionFlagsBits.ViewChannel)) return `${user.name} cannot view this channel.`;
    if (action === "component") return undefined;
    if (!(rights & PermissionFlagsBits.UseApplicationCommands))
      return `${user.name} may not use commands here.`;
    if (channel.isForum) return "A forum takes commands only in its posts.";
    return channel.thread?.archived ? "An archived thread takes no commands." : undefined;
  }

  #check(action: "command" | "component"): void {
    const obstacle = this.#obstacle(action);
    if (obstacle) throw new InteractionFailed("invalid", obstacle);
  }

  #use(message: Message, data: object): Promise<BotReply> {
    this.#check("component");
    const owners = componentOwners(this.user, this.channel, message.cause?.owners);
    return this.#act({ type: InteractionType.MessageComponent, message, data, owners });
  }

  #act<Expected extends InteractionResult>(action: Omit<UserInput, "user" | "channel">): Promise<Expected> {
    return this.backend.interactions.deliver({
      ...action,
      user: this.user,
      channel: this.channel,
    }) as Promise<Expected>;
  }

  #commandInput(
    name: string,
    values: OptionValues,
    focused?: string,
  ): Pick<UserInput, "command" | "data" | "owners"> {
    this.#check("command");
    const runnable = this.#installed().find((one) => one.name === name);
    if (!runnable) throw new InteractionFailed("invalid", `There is no command /${name} here.`);
    const { messages, world } = this.backend;
    const { user, channel } = this;
    return {
      command: name,
      data: commandData(runnable, values, { user, channel, messages, world }, focused),
      owners: commandOwners(user, channel, runnable.command),
    };
  }

  #installed(): Runnable[] {
    const installed = this.backend.commands.filter((command) => isInstalled(command, this.channel));
    return runnables(installed.map((command) => shownIn(this.user.locale ?? "en-US", command)));
  }
}

function buttonId({ buttons, text }: Message, wanted: string | RegExp): string {
  const labels = buttons.map(({ label, emoji }) => label ?? emoji?.name ?? "");
  const button =
    buttons[
      labels.findIndex((label) => (typeof wanted === "string" ? label === wanted : wanted.test(label)))
    ];
  if (!button?.custom_id) {
    throw new InteractionFailed("invalid", `No button ${wanted} among [${labels.join(", ")}] under: ${text}`);
  }
  if (button.disabled) throw new InteractionFailed("invalid", `The button ${wanted} is disabled.`);
  return button.custom_id;
}

function selection({ selects, text }: Message, wanted: string): { custom_id: string; values: string[] } {
  for (const { custom_id, options, disabled } of selects) {
    const option =
      options.find(({ value }) => value === wanted) ?? options.find(({ label }) => label === wanted);
    if (option && !disabled) return { custom_id, values: [option.value] };
  }
  throw new InteractionFailed("invalid", `No select offers ${wanted} under: ${text}`);
}
