declare module "*?example" {
  const story: import("./to-story").ExampleStory;
  export default story;
}
