// What people type for the commonest pictures, so that a set with no tags is still searchable, and
// so that the usual picture outranks the many icons that share a tag. The list is model-written.
// Each line gives the names that sets use for one picture, then the words that it stands for.
const PICTURES = `
trash, bin, garbage: delete, remove, discard, rubbish
pencil, pen, edit: write, modify, rename, compose
plus, add: new, create, insert
minus: subtract, less, collapse
x, x-mark, xmark, close: cancel, dismiss, cross
check, tick, checkmark: done, confirm, ok, success, complete
magnifying-glass, magnifier, search: find, lookup, zoom
gear, cog, settings: preferences, options, configure
sliders, adjustments: settings, controls, tune
house, home: start, main
user, person: account, profile, avatar, member
users, user-group, people: team, members
envelope, mail: email, message, letter
chat, message, comment: conversation, talk, bubble
bell: notification, alarm, reminder, alert
heart: like, love, favorite, favourite
star: favorite, favourite, rating
thumbs-up, thumb-up: like, approve, upvote
thumbs-down, thumb-down: dislike, reject, downvote
floppy-disk, device-floppy, save: disk, store
copy, duplicate: clone
clipboard: paste
scissors, cut: trim
link, chain: url, hyperlink
external-link, arrow-square-out, arrow-top-right-on-square: open, external
paperclip, paper-clip: attach, attachment
download, arrow-down-tray: save, export
upload, arrow-up-tray: import, publish
paper-plane, paper-airplane, send: submit
lock, padlock: secure, private, password
unlock, lock-open: public
key: password, access
shield: security, protect
eye: view, show, visible, preview
eye-slash, eye-off: hide, hidden, invisible
sign-in, log-in, login, arrow-right-end-on-rectangle: enter
sign-out, log-out, logout, arrow-right-start-on-rectangle: exit, leave
menu, bars-3, list: hamburger, navigation
ellipsis, dots, dots-three: more, overflow, actions
funnel, filter: refine
refresh, arrow-path, arrows-clockwise, reload: sync, retry
undo, arrow-uturn-left, arrow-counter-clockwise: revert
redo, arrow-uturn-right, arrow-clockwise: repeat
arrow-left, chevron-left, caret-left: back, previous
arrow-right, chevron-right, caret-right: next, forward
chevron-down, caret-down: expand, dropdown
warning, exclamation-triangle, triangle-alert, alert-triangle: caution, danger, error
info, information: about, details
question, help: support, faq
prohibit, ban, no-symbol: block, forbidden, disabled
spinner, loader: loading, progress, wait
calendar: date, schedule, event
clock: time, hour
map-pin, marker: location, place, address
globe, world, earth: web, internet, international
translate, language, languages: locale
image, photo, picture: gallery
video, film: movie
speaker, volume: sound, audio
microphone, mic: record, voice
phone, telephone: call
file, document: page
folder: directory
shopping-cart, cart, basket: buy, checkout, shop
credit-card: payment, pay, billing
money, banknote, banknotes, cash: payment, currency
truck: delivery, shipping
chart, graph: analytics, statistics, report
tag, label: price, category
flag: report
printer: print
sun: light, day, brightness
moon: dark, night
lightning, bolt, zap: flash, fast, energy
lightbulb, light-bulb, bulb: idea, tip
sparkle, sparkles: magic, ai
wrench, tool: repair, maintenance
terminal, command-line: console, shell
database, circle-stack: storage, data
building, buildings: company, office
graduation-cap, academic-cap: school, education
`;

const RELATED = new Map<string, string[]>();
for (const line of PICTURES.trim().split("\n")) {
  const [names, meanings] = line.split(": ").map((part) => part.split(", ")) as [
    string[],
    string[],
  ];
  // A long name is one set's description of the picture, which nobody types for another set.
  const short = names.filter((name) => name.split("-").length < 3);
  for (const name of names) RELATED.set(name, [...meanings, ...short.filter((n) => n !== name)]);
}

/** Words that stand for the picture which a name starts with: `trash-simple` is a `trash`. */
export function relatedWords(name: string): string[] {
  const words = name.split("-");
  for (let length = words.length; length > 0; length--) {
    const related = RELATED.get(words.slice(0, length).join("-"));
    if (related) return related;
  }
  return [];
}
