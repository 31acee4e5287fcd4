// Finished outputs are kept beside a notebook so that a reload does not cost a long computation.
// They can be computed again, so a failure to store or read them is no news to the user.

import { engineFile } from "../engine/binary";
import type { Output } from "../protocol";
import { database, type StoredNotebook } from "./database";

export async function storeOutputs(id: string, source: string, outputs: Output[][]): Promise<void> {
  if (!engineFile) return;
  try {
    await (await database()).put("outputs", { id, source, engine: engineFile, outputs });
  } catch {
    // See above.
  }
}

export async function storedOutputs({ id, source }: StoredNotebook): Promise<Output[][] | undefined> {
  const stored = await (await database()).get("outputs", id).catch(() => undefined);
  return stored?.source === source && stored.engine === engineFile ? stored.outputs : undefined;
}
