export interface Post {
  title: string;
  summary: string;
  /** Whatever an editor typed, in any spelling. */
  icon: string;
}

/** Stands in for a request to a CMS. */
export async function getPosts(): Promise<Post[]> {
  return [
    { title: "First snow", summary: "Larch Ridge is white above the tarn", icon: "mountain-snow" },
    { title: "Camp reopens", summary: "Twelve pitches at Otter Creek", icon: "TentTree" },
    { title: "Wind warning", summary: "Keep off Windy Col until Sunday", icon: "WindIcon" },
    { title: "Nesting season", summary: "Dogs on leads on Heather Moor", icon: "Bird" },
    { title: "Lost and found", summary: "One boot, left on the quarry steps", icon: "odd-boot" },
  ];
}
