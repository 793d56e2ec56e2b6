import type { VNode } from "preact";
import type { ShownRole } from "../server/view.js";

/** Listed by role, since a holder may be a simulated member who is not among the players. */
export function RoleList({ roles }: { readonly roles: readonly ShownRole[] }): VNode {
  return (
    <section id="roles" aria-label="Roles">
      <h2>Roles</h2>
      <dl>
        {roles.map(({ id, name, holders }) => (
          <div key={id} class={holders.length > 0 ? "" : "vacant"}>
            <dt>{name}</dt>
            <dd>{holders.join(", ") || "nobody"}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}
