import type { IdAndName, SendAction } from "../server/view.js";

const Opcode = { handshake: 0, frame: 1, close: 2 };
const ErrorCode = {
  payload: 4000,
  unknownCommand: 4002,
  permissions: 4006,
  clientId: 4007,
  token: 4009,
  oauth: 5000,
};
const WRONG_CLIENT = 4000;
const LONGEST_SHARE = 1000;
const WEEK_MS = 604_800_000;

interface HostOptions {
  readonly application: IdAndName;
  readonly frameId: string | undefined;
  readonly send: SendAction;
  share(message: string): void;
}

type Fields = Record<string, unknown>;

class RpcError extends Error {
  constructor(
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

/** Plays Discord's client in the SDK's protocol, for the page in this frame. Returns a function that stops it. */
export function hostActivity(
  frame: HTMLIFrameElement,
  { application, frameId, send, share }: HostOptions,
): () => void {
  let isAuthenticated = false;
  const post = (opcode: number, payload: object): void =>
    frame.contentWindow?.postMessage([opcode, payload], location.origin);
  const failing = (code: number) => (error: Error) => Promise.reject(new RpcError(code, error.message));

  async function perform(cmd: unknown, args: Fields): Promise<object> {
    if (cmd === "AUTHORIZE") {
      if (isAuthenticated) throw new RpcError(ErrorCode.unknownCommand, "Already authenticated");
      if (args.client_id !== application.id) throw new RpcError(ErrorCode.clientId, "Invalid client id");
      if (!Array.isArray(args.scope) || !args.scope.includes("identify"))
        throw new RpcError(ErrorCode.payload, "Invalid scope");
      return send({ type: "authorize" }).catch(failing(ErrorCode.oauth));
    }
    if (cmd === "AUTHENTICATE") {
      if (isAuthenticated) throw new RpcError(ErrorCode.unknownCommand, "Already authenticated");
      const accessToken = String(args.access_token);
      const { id, name } = await send({ type: "authenticate", accessToken }).catch(failing(ErrorCode.token));
      isAuthenticated = true;
      return {
        access_token: accessToken,
        scopes: ["identify"],
        expires: new Date(Date.now() + WEEK_MS).toISOString(),
        user: { id, username: name.toLowerCase(), global_name: name, discriminator: "0", public_flags: 0 },
        application: { id: application.id, name: application.name, description: "" },
      };
    }
    if (!isAuthenticated) throw new RpcError(ErrorCode.permissions, "Not authenticated or invalid scope");
    if (cmd !== "SHARE_LINK") throw new RpcError(ErrorCode.unknownCommand, `Invalid command: ${cmd}`);
    if (typeof args.message !== "string" || args.message.length > LONGEST_SHARE)
      throw new RpcError(ErrorCode.payload, "Invalid message");
    share(args.message);
    return { success: true, didCopyLink: false, didSendMessage: true };
  }

  function receive({ source, data }: MessageEvent): void {
    if (source !== frame.contentWindow || !Array.isArray(data)) return;
    const [opcode, { cmd, nonce, args, client_id, frame_id }] = data as [number, Fields];
    if (opcode === Opcode.frame) {
      perform(cmd, (args ?? {}) as Fields).then(
        (data) => post(Opcode.frame, { cmd, nonce, evt: null, data }),
        ({ code, message }: RpcError) =>
          post(Opcode.frame, { cmd, nonce, evt: "ERROR", data: { code, message } }),
      );
    } else if (opcode === Opcode.handshake && client_id === application.id && frame_id === frameId) {
      const config = { api_endpoint: `//${location.host}/api`, environment: "production" };
      post(Opcode.frame, { cmd: "DISPATCH", evt: "READY", nonce: null, data: { v: 1, config } });
    } else if (opcode === Opcode.handshake)
      post(Opcode.close, { code: WRONG_CLIENT, message: "Invalid Client ID" });
  }

  addEventListener("message", receive);
  return () => removeEventListener("message", receive);
}
