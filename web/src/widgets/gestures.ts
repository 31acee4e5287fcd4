import type { Point } from "./protocol";

/** Scales a picture about a point and then moves it, all in pixels from its upper left corner. */
export type Move = (about: Point, factor: number, shift: Point) => void;

/**
 * Turns dragging, pinching and the wheel into moves. The plain wheel zooms only while the element
 * has the focus, so that one can scroll past it.
 */
export function followGestures(element: HTMLElement, move: Move): void {
  const pointers = new Map<number, Point>();
  const place = ({ clientX, clientY }: MouseEvent): Point => {
    const { left, top } = element.getBoundingClientRect();
    return [clientX - left, clientY - top];
  };

  element.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    pointers.set(event.pointerId, place(event));
    element.setPointerCapture(event.pointerId);
  });
  element.addEventListener("pointermove", (event) => {
    const from = pointers.get(event.pointerId);
    if (!from) return;
    const to = place(event);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    pointers.set(event.pointerId, to);
    if (!other) return move(from, 1, [to[0] - from[0], to[1] - from[1]]);
    const spread = ([x, y]: Point) => Math.max(Math.hypot(x - other[0], y - other[1]), 1);
    const middle: Point = [(from[0] + other[0]) / 2, (from[1] + other[1]) / 2];
    move(middle, spread(to) / spread(from), [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]);
  });
  element.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  element.addEventListener("dblclick", (event) => move(place(event), event.shiftKey ? 0.5 : 2, [0, 0]));
  element.addEventListener(
    "wheel",
    (event) => {
      if (!event.ctrlKey && document.activeElement !== element) return;
      event.preventDefault();
      const pixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : 30 * event.deltaY;
      move(place(event), 2 ** (-Math.max(-40, Math.min(pixels, 40)) / 100), [0, 0]);
    },
    { passive: false },
  );
}
