import { svg } from "./dom";

/** Outlines on a 20 by 20 grid. */
const paths = {
  logo: "M3 3h4.7v4.7h4.6v4.6H17V17H3z",
  run: "M6.5 4.5v11l9-5.5z",
  runAll: "M3.5 5v10l7-5zM10.5 5v10l7-5z",
  stop: "M5.5 5.5h9v9h-9z",
  add: "M10 4.5v11M4.5 10h11",
  up: "M10 16V4.5M5.5 9 10 4.5 14.5 9",
  down: "M10 4v11.5M5.5 11l4.5 4.5 4.5-4.5",
  previous: "M12 5l-5 5 5 5",
  next: "M8 5l5 5-5 5",
  rewind: "M10 5l-5 5 5 5M15.5 5l-5 5 5 5",
  forward: "M4.5 5l5 5-5 5M10 5l5 5-5 5",
  minus: "M4.5 10h11",
  fit: "M4 8V4h4M12 4h4v4M16 12v4h-4M8 16H4v-4",
  remove: "M4 6h12M8 6V4h4v2M5.5 6l.7 10h7.6l.7-10",
  edit: "M4 16l.8-3.5L13.3 4 16 6.7l-8.5 8.5z",
  download: "M10 3v9.5M6.5 9l3.5 3.5L13.5 9M4.5 16.5h11",
  copy: "M7.5 7.5H16V16H7.5zM4 12.5V4h8.5",
  close: "M5 5l10 10M15 5 5 15",
  file: "M5 3h6.5L15 6.5V17H5zM11 3v4h4",
  share: "M10 12.5V3M6.5 6.5 10 3l3.5 3.5M4.5 10.5V17h11v-6.5",
  book: "M10 5.5C8 4 5.5 4 3 4.5v11c2.5-.5 5-.5 7 1 2-1.5 4.5-1.5 7-1v-11c-2.5-.5-5-.5-7 1zv11",
  help: "M10 2.5a7.5 7.5 0 1 0 0 15 7.5 7.5 0 0 0 0-15zM7.8 8a2.2 2.2 0 1 1 3.2 2c-.7.4-1 .8-1 1.5M10 14v.1",
};

export type IconName = keyof typeof paths;

export function icon(name: IconName): SVGSVGElement {
  const attributes = { class: `icon icon-${name}`, viewBox: "0 0 20 20", "aria-hidden": "true" };
  return svg("svg", attributes, svg("path", { d: paths[name] }));
}
