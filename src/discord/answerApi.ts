import {
  type APIMessage,
  type BaseInteraction,
  DiscordAPIError,
  type REST,
  RESTJSONErrorCodes,
  type RequestData,
  Routes,
} from "discord.js";
import pRetry from "p-retry";

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof DiscordAPIError && codes.includes(Number(error.code));
}

/** The routes that one interaction's token opens. `rest` must make no retries of its own. */
export class AnswerApi {
  constructor(
    private readonly rest: REST,
    private readonly interaction: Pick<BaseInteraction, "id" | "token" | "applicationId">,
  ) {}

  /** "Already acknowledged" is an error only at the first try. After a 500 it means that the last one was taken. */
  callback(request: RequestData): Promise<void> {
    const { id, token } = this.interaction;
    return retried(async (attempt) => {
      try {
        await this.rest.post(Routes.interactionCallback(id, token), { ...request, auth: false });
      } catch (error) {
        if (attempt === 1 || !hasCode(error, RESTJSONErrorCodes.InteractionHasAlreadyBeenAcknowledged))
          throw error;
      }
    });
  }

  edit(request: RequestData): Promise<APIMessage> {
    return retried(() => this.rest.patch(this.original, { ...request, auth: false }) as Promise<APIMessage>);
  }

  async delete(): Promise<void> {
    await retried(() => this.rest.delete(this.original, { auth: false })).catch((error: unknown) => {
      if (!hasCode(error, RESTJSONErrorCodes.UnknownMessage)) throw error;
    });
  }

  async followUp(request: RequestData): Promise<void> {
    const { applicationId, token } = this.interaction;
    await retried(() => this.rest.post(Routes.webhook(applicationId, token), { ...request, auth: false }));
  }

  private get original(): `/${string}` {
    return Routes.webhookMessage(this.interaction.applicationId, this.interaction.token);
  }
}

/** discord.js's own retries do not say which try failed, and `callback` needs to know. */
function retried<Result>(request: (attempt: number) => Promise<Result>): Promise<Result> {
  return pRetry(request, {
    retries: 3,
    minTimeout: 0,
    shouldRetry: ({ error }) => !(error instanceof DiscordAPIError),
  });
}
