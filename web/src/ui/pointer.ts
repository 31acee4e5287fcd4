let pressed = false;

for (const type of ["pointerdown", "pointerup", "pointercancel"]) {
  const note = () => {
    pressed = type === "pointerdown";
  };
  addEventListener(type, note, { capture: true });
}

/** Puts off a change of layout until a click under way has landed, so that its target does not move away. */
export function afterClick(change: () => void): void {
  setTimeout(() => (pressed ? afterClick(change) : change()), 60);
}
