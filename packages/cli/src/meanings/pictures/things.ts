/** People, messages, files, media and devices. `everyday-pictures.ts` explains the lines. */
export const THINGS = `
home house house-simple house-line home-2 : start main
user user-round ~ circle-user : person account profile avatar member
circle-user circle-user-round account-circle avatar ~ user : account profile
square-user square-user-round user-rectangle account-box ~ contact
users users-round people group-2 user-multiple ~ user-group user : team members
user-group users-three users-group user-round-group groups people-group team ~ users : community
users-four ~ user-group users
friends ~ users user-group
user-plus user-round-plus ~ user-circle-plus user : invite sign-up register
user-minus user-round-minus ~ user-circle-minus user-x
user-check user-round-check ~ user-circle-check user
user-x user-round-x ~ user-minus user-off user-circle-minus
user-off ~ user-x user-minus user
user-cog user-round-cog manage-accounts ~ user-circle-gear settings user : admin
user-pen user-round-pen ~ user-cog user pencil
contact contact-round ~ address-book id-card square-user
address-book book-user contacts notebook-tabs ~ contact
id-card identification-card id identification address-card ~ id-badge : licence
id-badge identification-badge id-card-lanyard id-badge-2 ~ id-card
person-standing person man ~ user person-walking
accessibility person-wheelchair disabled wheelchair person-wheelchair-mobility accessible ~ universal-access
person-running person-simple-run run directions-run
person-walking person-simple-walk walk directions-walk
bicycle bike pedal-bike ~ person-cycling
smile smiley face-slightly-smiling mood-smile face-smile emoji-smile sentiment-satisfied ~ laugh : happy emoji
frown smiley-sad face-slightly-frowning mood-sad face-frown emoji-frown : unhappy
meh smiley-meh face-neutral mood-neutral face-meh mood-empty
laugh face-grinning mood-happy face-laugh face-grin ~ smile
smile-plus face-slightly-smiling-plus mood-plus add-reaction ~ smile : react
bot robot smart-toy robot-face ~ bot-message-square cpu sparkles : ai assistant agent
bot-message-square message-chatbot ~ bot message-square-more
mail envelope envelope-simple envelope-closed email ~ mail-open inbox : message letter
mail-open envelope-open mail-opened drafts
mails ~ mail
inbox tray ~ archive
send paper-plane-tilt paper-plane ~ send-horizontal : submit
send-horizontal paper-plane-right paper-airplane send-2 ~ send : submit
message-square chat message chat-bubble-left chat-bubble chat-left chat-centered chat-bubble-bottom-center ~ message-circle message-square-text : comment conversation talk bubble
message-circle chat-circle chat-bubble-oval-left comment chat-teardrop ~ message-square message-circle-more : conversation talk bubble
message-square-text chat-text chat-bubble-bottom-center-text chat-left-text chat-centered-text ~ message-square message-circle-text
message-circle-text chat-circle-text chat-teardrop-text ~ message-square-text message-circle
message-square-more chat-dots message-dots chat-bubble-left-ellipsis chat-centered-dots ~ message-circle-more : typing
message-circle-more chat-circle-dots chat-bubble-oval-left-ellipsis comment-dots chat-teardrop-dots ~ message-square-more
messages-square chats messages chat-bubble-left-right forum comments comment-discussion ~ messages-circle message-square : conversation discussion
messages-circle chats-circle chats-teardrop ~ messages-square
message-square-alert message-report message-exclamation feedback ~ message-square-more message-square circle-alert
message-square-plus message-plus ~ message-square message-square-more message-square-text
message-circle-plus ~ message-circle message-circle-more message-square-plus
message-circle-question ~ message-circle-more circle-question message-circle
phone telephone call
phone-flip ~ phone
phone-call phone-volume phone-ringing ~ phone
phone-incoming phone-arrow-down-left
phone-outgoing phone-arrow-up-right
phone-missed phone-x
phone-off phone-slash phone-disabled ~ phone-missed phone-disconnect
megaphone speakerphone bullhorn campaign : announcement marketing
rss rss-feed : feed
radio-waves broadcast access-point sensors ~ radio-tower : live
radio-tower cell-tower building-broadcast-tower tower-broadcast tower-cell ~ radio-waves
headset headset-mic ~ headphones : support
life-buoy life-ring support : help
file document insert-drive-file file-earmark page ~ file-text files : document
file-text document-text file-lines description file-description ~ file article : document page
files ~ copy file
file-spreadsheet ~ file-xls table file-csv
file-xls file-type-xls file-excel ~ file-spreadsheet
file-doc file-type-doc file-word file-docx ~ file-text file
file-archive file-zip file-zipper ~ archive file
file-audio file-music file-headphone ~ file music
file-video file-video-camera file-play ~ video film file
file-braces file-json file-braces-corner ~ file-code json braces
file-chart-column file-analytics document-chart-bar file-chart-column-increasing file-chart ~ chart-column file-text report : report
file-question file-unknown ~ file circle-question file-dashed
file-input file-import ~ file-down import
file-output file-export ~ file-up share-up
folder folder-simple folder-closed ~ folder-open folders : directory
folder-tree ~ list-tree sitemap folders
archive archive-box box-archive ~ inbox package
archive-restore archive-arrow-up box-arrow-up unarchive ~ archive rotate-ccw
archive-arrow-down box-arrow-down archive-box-arrow-down ~ archive
archive-x archive-box-x-mark ~ archive-off archive
book book-2 ~ book-open notebook library : manual
book-open menu-book book-open-text auto-stories ~ book : docs documentation read guide
book-text ~ book book-open-text notebook
book-bookmark ~ book bookmark
library books library-big ~ book book-open
notebook notebook-text ~ notepad book
notebook-pen ~ square-pen notebook
notepad notepad-text notes ~ notebook sticky-note file-text
sticky-note note note-sticky note-blank ~ notepad file : memo
newspaper news ~ article file-text
article ~ newspaper file-text
scroll scroll-text script ~ file-text article
receipt receipt-text ~ invoice : bill
invoice file-invoice ~ receipt file-text
printer print
image photo picture image-square ~ images file-image : gallery
images library-photo photo-library collections ~ image : gallery
image-off ~ image-broken image
image-broken ~ image-off image
image-plus ~ image images camera-plus
camera photo-camera camera-alt
switch-camera camera-rotate
video video-camera videocam camera-video ~ film video-player : record meeting
video-off video-camera-slash videocam-off
video-player square-play smart-display ~ circle-play video monitor-play
film film-strip movie ~ clapperboard video
clapperboard film-slate ~ film video
music music-notes musical-note eighth-notes music-note-beamed ~ music-note : song audio
music-note eighth-note ~ music
play player-play play-arrow : start
pause player-pause
stop player-stop ~ square circle-stop
skip-forward player-skip-forward skip-next forward-step track-next step-forward : next
skip-back player-skip-back skip-previous backward-step track-previous step-back : previous
fast-forward player-track-next
rewind player-track-prev backward fast-rewind
volume-2 speaker-high speaker-wave volume-high volume-up speaker-loud speaker-simple-high ~ volume-1 : sound audio loud
volume-1 speaker-low volume-low volume-down speaker-moderate speaker-simple-low ~ volume-2 volume-none
volume-none speaker-none speaker-simple-none ~ volume-1 volume-2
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
monitor device-desktop desktop computer-desktop display desktop-windows ~ computer laptop tv : screen
monitor-play ~ video-player monitor circle-play tv
monitor-pc desktop-tower devices-pc computer ~ monitor
laptop device-laptop laptop-minimal ~ monitor
smartphone device-mobile device-phone-mobile mobile mobile-screen mobile-screen-button phone-iphone ~ tablet phone : phone
tablet device-tablet tablet-screen-button
monitor-smartphone devices ~ tablet-smartphone monitor smartphone
tv television device-tv television-simple tv-minimal ~ monitor
watch device-watch
gamepad game-controller device-gamepad-2 gamepad-2 device-gamepad sports-esports controller : games
mouse computer-mouse
webcam device-computer-camera
cctv security-camera device-cctv
cpu cpu-chip microchip : processor
memory-stick memory : ram
circuit-board circuitry ~ cpu
hard-drive ~ server database save : disk storage
server hard-drives server-stack server-2 dns ~ database hard-drive : hosting
database circle-stack : storage data
cloud
cloud-upload backup
cloud-download
wifi wifi-high
wifi-zero wifi-none wifi-0
signal cell-signal-full antenna-bars-5 signal-cellular-alt ~ signal-high wifi radio-waves
signal-high cell-signal-high antenna-bars-4
signal-medium cell-signal-medium antenna-bars-3
signal-low cell-signal-low antenna-bars-2
signal-zero cell-signal-none antenna-bars-1
battery battery-empty battery-0 ~ battery-full battery-medium
battery-low battery-1 battery-quarter
battery-medium battery-2 battery-half battery-50
battery-full battery-4 battery-100
plug plug-2 ~ plugs-connected : integration connect
plugs-connected plug-connected ~ plug cable
unplug plugs plug-connected-x ~ plug-off plug unlink : disconnect
plug-zap plug-charging ~ plugs-connected plug zap
code code-xml code-bracket code-simple ~ square-code code-block : source developer
square-code code-bracket-square ~ code-block code source-code
code-block source-code ~ square-code code file-code
braces brackets-curly data-object ~ code : json
brackets brackets-square data-array
parentheses brackets-round
terminal ~ square-terminal : console shell prompt
square-terminal terminal-window terminal-2 command-line ~ terminal : console shell
bug bug-beetle bug-ant bug-report : debug issue
git-branch code-branch
git-commit git-commit-horizontal code-commit ~ git-commit-vertical
git-commit-vertical ~ git-commit
git-merge code-merge
git-fork code-fork
git-pull-request code-pull-request git-pull-request-arrow
git-compare git-diff code-compare git-compare-arrows ~ git-pull-request git-branch
sitemap network tree-structure hierarchy account-tree network-wired ~ workflow list-tree chart-network : organization
workflow flow-arrow diagram-flow-horizontal diagram-project ~ sitemap chart-network git-branch
webhook webhooks ~ plugs-connected link
puzzle puzzle-piece extension : plugin add-on
blocks ~ layout-grid puzzle layers
component components diamonds-four ~ puzzle blocks box
square-function function math-function
variable ~ square-function braces
box cube ~ package archive : 3d
package inventory-2 box-seam package-2 ~ box archive : parcel product
package-open box-open ~ package box archive
boxes packages cubes boxes-stacked ~ package box layers
shapes triangle-square-circle category
`;
