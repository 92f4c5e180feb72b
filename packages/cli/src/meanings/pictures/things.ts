/** People, messages, files, media and devices. `everyday-pictures.ts` explains the lines. */
export const THINGS = `
home house house-simple house-line home-2 : start main
user user-round ~ circle-user : person account profile avatar member
circle-user circle-user-round account-circle avatar ~ user : account profile
square-user square-user-round user-rectangle account-box ~ contact
users users-round people group-2 user-multiple ~ user-group : team members
user-group users-three users-group user-round-group groups people-group team ~ users : community
user-plus user-round-plus : invite sign-up register
user-x user-round-x ~ user-minus user-off
user-cog user-round-cog manage-accounts ~ user-circle-gear : admin
user-pen user-round-pen ~ user-cog user
contact contact-round ~ address-book id-card
address-book book-user contacts notebook-tabs ~ contact
id-card identification-card id identification address-card ~ id-badge : licence
id-badge identification-badge id-card-lanyard id-badge-2 ~ id-card
person-standing person man ~ user
accessibility person-wheelchair-mobility wheelchair person-wheelchair disabled accessible ~ universal-access
person-running person-simple-run run directions-run
person-walking person-simple-walk walk directions-walk
bicycle bike pedal-bike ~ person-cycling
smile smiley face-slightly-smiling mood-smile face-smile emoji-smile sentiment-satisfied ~ laugh : happy emoji
frown smiley-sad face-slightly-frowning mood-sad face-frown emoji-frown : unhappy
meh smiley-meh face-neutral mood-neutral face-meh mood-empty
laugh face-grinning mood-happy face-laugh face-grin ~ smile
smile-plus face-slightly-smiling-plus mood-plus add-reaction ~ smile : react
bot robot smart-toy robot-face ~ bot-message-square : ai assistant agent
bot-message-square message-chatbot ~ bot
mail envelope envelope-simple envelope-closed email : message letter
mail-open envelope-open mail-opened drafts
mails ~ mail
inbox tray ~ archive
send paper-plane-tilt paper-plane ~ send-horizontal : submit
send-horizontal paper-plane-right paper-airplane send-2 ~ send : submit
message-square chat message chat-bubble-left chat-bubble chat-left chat-centered chat-bubble-bottom-center ~ message-circle message-square-text : comment conversation talk bubble
message-circle chat-circle chat-bubble-oval-left comment chat-teardrop ~ message-square : conversation talk bubble
message-square-text chat-text chat-bubble-bottom-center-text chat-left-text chat-centered-text ~ message-square
message-square-more chat-dots message-dots chat-bubble-left-ellipsis chat-centered-dots ~ message-circle-more : typing
message-circle-more chat-circle-dots chat-bubble-oval-left-ellipsis comment-dots chat-teardrop-dots ~ message-square-more
messages-square chats messages chat-bubble-left-right forum comments comment-discussion ~ messages-circle : conversation discussion
messages-circle chats-circle chats-teardrop ~ messages-square
message-square-alert message-report message-exclamation feedback ~ message-square
phone telephone call
phone-call phone-volume phone-ringing ~ phone
phone-incoming phone-arrow-down-left
phone-outgoing phone-arrow-up-right
phone-missed phone-x
megaphone speakerphone bullhorn campaign : announcement marketing
rss rss-feed : feed
radio-waves broadcast access-point sensors ~ radio-tower : live
radio-tower cell-tower building-broadcast-tower tower-broadcast tower-cell ~ radio-waves
headset headset-mic ~ headphones : support
life-buoy life-ring support : help
file document insert-drive-file file-earmark page : document
file-text document-text file-lines description file-description ~ file article : document page
files ~ copy
file-spreadsheet ~ file-xls file-excel table
file-xls file-excel file-type-xls ~ file-spreadsheet
file-doc file-word file-type-doc
file-archive file-zip file-zipper
file-audio file-music file-headphone
file-video file-video-camera file-play
file-braces file-json ~ file-code
file-chart-column file-analytics document-chart-bar file-chart-column-increasing file-chart ~ chart-column file-text : report
file-question file-unknown ~ file
file-input file-import ~ file-down
file-output file-export ~ file-up
folder folder-simple folder-closed : directory
folder-tree ~ list-tree sitemap folders
archive archive-box box-archive ~ inbox
archive-restore archive-arrow-up box-arrow-up unarchive ~ archive
archive-arrow-down box-arrow-down archive-box-arrow-down ~ archive
archive-x archive-box-x-mark ~ archive-off archive
book book-2 ~ book-open notebook : manual
book-open menu-book book-open-text auto-stories ~ book : docs documentation read guide
book-text ~ book book-open
library books library-big ~ book
notebook notebook-text ~ notepad book
notebook-pen ~ square-pen notebook
notepad notepad-text notes ~ notebook
sticky-note note note-sticky note-blank : memo
newspaper news ~ article
scroll scroll-text script ~ file-text
receipt receipt-text ~ invoice : bill
invoice file-invoice ~ receipt
printer print
image photo picture image-square ~ images : gallery
images library-photo photo-library collections ~ image : gallery
image-off ~ image-broken
camera photo-camera camera-alt
switch-camera camera-rotate
video video-camera videocam camera-video ~ film : record meeting
video-off video-camera-slash videocam-off
video-player square-play smart-display ~ circle-play video monitor-play
film film-strip movie ~ clapperboard video
clapperboard film-slate ~ film
music music-notes musical-note eighth-notes music-note-beamed ~ music-note : song audio
music-note eighth-note ~ music
play player-play play-arrow : start
pause player-pause
stop player-stop ~ square
skip-forward player-skip-forward skip-next forward-step track-next step-forward : next
skip-back player-skip-back skip-previous backward-step track-previous step-back : previous
fast-forward player-track-next
rewind player-track-prev backward fast-rewind
volume-2 speaker-high speaker-wave volume-high volume-up speaker-loud speaker-simple-high : sound audio loud
volume-1 speaker-low volume-low volume-down speaker-moderate speaker-simple-low
volume-none speaker-none speaker-simple-none ~ volume-1
volume-x speaker-x speaker-x-mark volume-xmark volume-mute speaker-simple-x ~ volume-off : mute silent
volume-off speaker-slash speaker-off speaker-simple-slash ~ volume-x : mute silent
speaker speaker-hifi device-speaker
mic microphone : record voice
mic-vocal microphone-stage microphone-2
audio-lines waveform graphic-eq audio-waveform ~ wave-sine
captions subtitles ~ closed-caption
closed-caption closed-captioning badge-cc ~ captions
cast screencast ~ airplay
screen-share monitor-arrow-up ~ cast
monitor device-desktop desktop computer-desktop display desktop-windows ~ computer : screen
computer desktop-tower devices-pc monitor-pc ~ monitor
laptop device-laptop laptop-minimal
smartphone device-mobile device-phone-mobile mobile mobile-screen mobile-screen-button phone-iphone : phone
tablet device-tablet tablet-screen-button
monitor-smartphone devices ~ tablet-smartphone
tv television device-tv television-simple tv-minimal
watch device-watch
gamepad game-controller device-gamepad-2 gamepad-2 device-gamepad sports-esports controller : games
mouse computer-mouse
webcam device-computer-camera
cctv security-camera device-cctv
cpu cpu-chip microchip : processor
memory-stick memory : ram
circuit-board circuitry ~ cpu
hard-drive ~ server : disk storage
server hard-drives server-stack server-2 dns ~ database : hosting
database circle-stack : storage data
cloud
cloud-upload backup
cloud-download
wifi wifi-high
wifi-zero wifi-none wifi-0
signal cell-signal-full antenna-bars-5 signal-cellular-alt ~ signal-high
signal-high cell-signal-high antenna-bars-4
signal-medium cell-signal-medium antenna-bars-3
signal-low cell-signal-low antenna-bars-2
battery battery-empty battery-0
battery-low battery-1 battery-quarter
battery-medium battery-2 battery-half battery-50
battery-full battery-4 battery-100
plug plug-2 ~ plugs-connected : integration connect
plugs-connected plug-connected ~ plug
unplug plugs plug-connected-x ~ plug-off : disconnect
plug-zap plug-charging
code code-xml code-bracket code-simple code-slash code-s-slash : source developer
square-code code-bracket-square ~ code code-block
braces brackets-curly data-object : json
brackets brackets-square data-array
parentheses brackets-round
terminal ~ square-terminal : console shell prompt
square-terminal terminal-window terminal-2 command-line ~ terminal : console shell
bug bug-beetle bug-ant bug-report : debug issue
git-branch code-branch
git-commit git-commit-horizontal code-commit
git-merge code-merge
git-fork code-fork
git-pull-request code-pull-request git-pull-request-arrow
git-compare git-diff code-compare git-compare-arrows
sitemap network tree-structure hierarchy account-tree network-wired ~ workflow : organization
workflow flow-arrow diagram-flow-horizontal diagram-project ~ sitemap
webhook webhooks
puzzle puzzle-piece extension : plugin add-on
blocks ~ layout-grid puzzle
component components diamonds-four ~ puzzle
square-function function math-function
variable ~ square-function braces
box cube ~ package : 3d
package inventory-2 box-seam package-2 ~ box : parcel product
boxes packages cubes boxes-stacked ~ package
shapes triangle-square-circle category
`;
