const paths = {
  check: "M4 10.5l4 4 8-9",
  chevron: "M5 8l5 5 5-5",
  close: "M5 5l10 10M15 5L5 15",
  copy: "M7 7h9v10H7zM4 13V3h9",
  download: "M10 3v10M6 9l4 4 4-4M4 17h12",
  frame: "M3 7V3h4M13 3h4v4M17 13v4h-4M7 17H3v-4M9.5 10h1",
  infinite: "M10 10c-3-5-8-3.5-8 0s5 5 8 0 8-3.5 8 0-5 5-8 0",
  minus: "M4 10h12",
  options: "M3 6h7M14 6h3M3 14h3M10 14h7M10 6a2 2 0 104 0 2 2 0 10-4 0M6 14a2 2 0 104 0 2 2 0 10-4 0",
  partial: "M10 3a7 7 0 100 14 7 7 0 100-14v14M10 7l4-2.5M10 11l6.5-4M10 15l7-4",
  pause: "M7 4v12M13 4v12",
  play: "M6 4l10 6-10 6z",
  plus: "M4 10h12M10 4v12",
  share: "M10 13V3M6 7l4-4 4 4M4 11v6h12v-6",
};

export type IconName = keyof typeof paths;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon ${name}`} viewBox="0 0 20 20" aria-hidden="true">
      <path d={paths[name]} />
    </svg>
  );
}
