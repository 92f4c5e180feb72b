// What the words in icons' names mean. The lists are model-labelled.

/** Each line gives a word, then the words and phrases that libraries use in its place. */
const SAME_WORDS = `
search magnifying-glass magnifier magnify
settings gear cog setting
mail envelope email
file document file-earmark file-type
home house
user user-round
users users-round
chevron caret angle
chevrons angles chevron-double caret-double double-chevron
x xmark x-mark times
check checkmark tick
alert warning exclamation exclamation-point exclamation-mark
question help question-mark
info information
plus add
minus subtract
pencil pen edit
message chat comment message-square chat-bubble
messages chats comments
image photo
ellipsis dots dots-three three-dots more
zap lightning bolt
flame fire
sparkles sparkle spark
mic microphone
video video-camera videocam
funnel filter
globe world
droplet drop
bot robot
plane airplane
pin push-pin thumbtack
monitor device-desktop
smartphone device-mobile
tablet device-tablet
alarm alarm-clock
clock time
lightbulb light-bulb bulb
cart shopping-cart
basket shopping-basket
face smiley mood emoji
big fat
dollar dollar-sign
percent percentage
thermometer temperature
broken break crack cracked
open opened
ring ringing
circle circled
up top
down bottom
cw clockwise
ccw counter-clockwise counterclockwise anticlockwise
horizontal horiz
vertical vert
0 zero
1 one
2 two
3 three
4 four
5 five
6 six
7 seven
8 eight
9 nine
`;

export const SYNONYMS: readonly (readonly string[])[] = SAME_WORDS.trim()
  .split("\n")
  .map((line) => line.split(" "));

const setOf = (text: string): ReadonlySet<string> => new Set(text.trim().split(/\s+/));

/** Words that say in which style a picture is drawn. */
export const STYLE_WORDS = setOf("outline outlined filled fill solid rounded sharp regular");

/** Words that tell one drawing of a picture from another. So does a number at the end. */
export const VARIANT_WORDS = setOf("simple alt minimal small lg");

/** After these, a number is part of the picture: `heading-2` is not another `heading`. */
export const COUNTED = setOf(`
  h heading dice columns rows number tally tallymark battery volume wifi signal bars hour circle
  square repeat multiple exposure rewind forward backward duration percent play card f grid x
`);

/** Shapes that are drawn round a picture. */
export const FRAMES = setOf("circle square triangle octagon hexagon badge seal rectangle");

export const DIRECTIONS = setOf(
  "up down left right cw ccw horizontal vertical ascending descending in out north south east west",
);

/** Small signs that change what a picture says. */
export const SIGNS = setOf("off plus minus x check");

/** Brands that some libraries name without a word such as `logo`, and that are no everyday word. */
export const BRANDS = setOf(`
  airbnb alipay amazon android angular aws behance bitbucket bluesky chrome chromium codepen
  codesandbox discord docker dribbble dropbox ebay facebook figma firefox flickr framer github gitlab
  gmail google instagram jira kickstarter lastfm linkedin linux mastercard mastodon messenger
  microsoft netflix nodejs notion npm openai patreon paypal pinterest reddit shopify skype slack
  snapchat soundcloud spotify stackoverflow stripe telegram tiktok trello tumblr twitch twitter
  ubuntu vercel vimeo visa wechat weibo whatsapp wikipedia wordpress xbox yahoo yelp youtube
`);

/** A brand's other names, without their hyphens. */
export const BRAND_NAMES: ReadonlyMap<string, string> = new Map([
  ["googlechrome", "chrome"],
  ["xtwitter", "x"],
  ["twitterx", "x"],
  ["newtwitter", "x"],
  ["markgithub", "github"],
  ["facebookf", "facebook"],
  ["linkedinin", "linkedin"],
  ["facebookmessenger", "messenger"],
  ["ccvisa", "visa"],
  ["ccmastercard", "mastercard"],
]);

/** Pictures that are only lines, and look the same in an outline set and in a solid one. */
export const LINE_WORDS = setOf(`
  arrow arrows chevron chevrons corner trending long x check plus minus menu ellipsis list search
  refresh rotate undo redo link code hash bold italic underline text align grip loader paperclip
  maximize minimize expand shrink power equal percent at sign dollar 2
`);
