import type { Catalogue, FunctionHelp } from "../protocol";
import { engine } from "./engine";

let request: Promise<Catalogue> | undefined;

/** The engine's function table, fetched once. */
export function catalogue(): Promise<Catalogue> {
  request ??= engine.call("catalogue", {}).catch((error: unknown) => {
    request = undefined;
    throw error;
  });
  return request;
}

/** The uses of a function: none if there is no such function, or no engine to ask. */
export async function usesOf(name: string | undefined): Promise<FunctionHelp[]> {
  const table = await catalogue().catch(() => undefined);
  return table?.functions.filter((use) => use.name === name) ?? [];
}
