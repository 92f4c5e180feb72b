/** Actions, states and layout. `everyday-pictures.ts` explains the lines. */
export const CONTROLS = `
plus add plus-small plus-lg plus-sign : new create insert
minus minus-small dash dash-lg minus-sign horizontal-rule : subtract less collapse
x close x-mark xmark x-lg cross-2 cross-1 dismiss clear cancel-01 multiplication-sign ~ circle-x square-x : cancel remove cross
check tick checkmark check-lg done tick-02 check-2 ~ circle-check check-check : confirm ok success complete
check-fat ~ check circle-check
check-check checks check-double done-all check-all tick-double ~ check circle-check : read delivered
circle-check circle-check-big checkbox-circle task-alt checkmark-circle-02 ~ badge-check : success done complete ok
circle-x cross-circled close-circle dismiss-circle highlight-off cancel-circle ~ octagon-x x : error failed cancel
square-check square-check-big checkbox check-box ~ circle-check check : checked task
octagon-x ~ circle-x octagon-alert triangle-alert
badge-check seal-check rosette-discount-check verified patch-check verified-badge checkmark-badge discount-check ~ circle-check shield-check : certified
badge-percent seal-percent rosette-discount ~ percent : discount sale
badge-alert seal-warning ~ circle-alert
badge-question seal-question ~ circle-question
badge-info ~ info
seal rosette ~ award badge-check certificate
circle-alert error error-warning error-circle ~ triangle-alert octagon-alert : problem danger
triangle-alert warning warning-amber ~ circle-alert : caution danger error
octagon-alert ~ circle-alert triangle-alert
hexagon-alert ~ octagon-alert triangle-alert circle-alert
warning-diamond ~ triangle-alert octagon-alert circle-alert
exclamation-mark exclamation priority-high ~ circle-alert
info info-circle information-circle information ~ badge-info circle-question : about details
info-letter ~ info
circle-question question help ~ question-mark : support faq
question-mark ~ circle-question
ban prohibit no-symbol block forbid circle-slash slash-circle prohibited not-allowed do-not-disturb-alt ~ circle-off circle-x : forbidden disabled
circle-off ~ ban
circle-dot radio-button radio-button-checked record-circle ~ record dot circle
record player-record ~ circle-dot circle
circle-dashed ~ circle-dotted circle
circle-half contrast circle-half-2 circle-half-stroke ~ sun-moon
dot point ~ circle
loader-circle loader-2 circle-notch ~ loader refresh-cw : loading progress wait busy spinner
loader spinner spinner-gap loader-4 loading ~ loader-circle refresh-cw : progress wait busy
search magnifying-glass ~ zoom-in : find lookup
zoom-in magnifying-glass-plus : enlarge
zoom-out magnifying-glass-minus
search-x zoom-cancel ~ search-off search zoom-out
search-check zoom-check ~ search
settings gear cog gear-six cog-6-tooth cog-8-tooth setting ~ sliders-horizontal gears : preferences options configure
sliders-horizontal adjustments-horizontal settings-2 faders-horizontal tune mixer-horizontal settings-adjust ~ sliders-vertical settings : settings controls filters
sliders-vertical sliders adjustments adjustments-vertical faders mixer-vertical ~ sliders-horizontal : settings controls
funnel filter filter-alt ~ list-filter : refine
list-filter funnel-simple filter-2 filter-list filter-3 ~ funnel
funnel-x filter-x filter-circle-xmark ~ filter-off funnel
menu bars-3 bars hamburger-menu three-bars menu-01 ~ text-align-justify list : hamburger navigation
ellipsis dots-three dots ellipsis-horizontal more-horizontal more-horiz dots-horizontal kebab-horizontal three-dots overflow-menu-horizontal more ~ ellipsis-vertical circle-ellipsis : overflow actions
ellipsis-vertical dots-three-vertical dots-vertical more-vertical more-vert three-dots-vertical overflow-menu-vertical more-2 ~ ellipsis grip-vertical : more overflow actions kebab
circle-ellipsis dots-circle-horizontal ellipsis-horizontal-circle pending
grip-vertical dots-six-vertical drag-indicator drag-handle-dots-2 draggable grabber drag-drop-vertical ~ ellipsis-vertical grip-horizontal : drag handle reorder
grip-horizontal dots-six ~ grip grip-vertical : drag handle
grip dots-nine grid-dots ~ grid-3x3 grip-horizontal grip-vertical : apps launcher
trash trash-2 trash-can trash-simple bin garbage delete delete-bin delete-02 ~ trash-x : remove discard rubbish waste-basket garbage-can
backspace delete-left delete-back
pencil pencil-simple pen ~ square-pen pencil-line ballpen : edit write modify rename
ballpen pen-clip ~ pencil : edit write
pencil-line pencil-simple-line pen-line edit-3 ~ pencil-simple square-pen : edit rename
square-pen edit note-pencil pencil-square pen-to-square edit-box pencil-edit-02 ~ pencil-simple pencil : compose write modify
pen-tool pen-nib ~ vector-bezier pen
copy document-duplicate content-copy clone copy-simple file-copy duplicate ~ files clipboard-copy clipboard
clipboard content-paste ~ clipboard-text : paste
clipboard-list clipboard-text clipboard-document-list assignment ~ clipboard : tasks
clipboard-check clipboard-document-check assignment-turned-in ~ clipboard-list clipboard list-checks
clipboard-copy clipboard-document ~ copy clipboard clipboard-list
clipboard-paste paste ~ clipboard clipboard-list
scissors cut content-cut : trim
save floppy-disk device-floppy floppy : disk store
link link-interlocked link-simple chain ~ link-2 : url hyperlink
link-2 link-horizontal link-simple-horizontal ~ link
unlink link-broken link-break link-off link-slash link-unlink ~ link-2-off : disconnect
link-2-off link-horizontal-off link-simple-horizontal-break link-horizontal-broken unlink-2 ~ unlink
paperclip attachment attach-file attach
eye visibility eye-open view : show visible preview
eye-off eye-slash visibility-off eye-none view-off eye-invisible ~ eye-closed : hide hidden invisible
eye-closed eye-close ~ eye-off : hide
lock lock-closed lock-simple padlock locked lock-keyhole lock-key square-lock-02 ~ shield : secure private password
lock-open unlock lock-simple-open unlocked lock-unlock lock-keyhole-open lock-key-open unlock-keyhole : public
key key-round vpn-key ~ key-square : password access
rectangle-ellipsis password ~ key
shield ~ shield-check : security protect
shield-check verified-user ~ shield : secure
fingerprint fingerprint-pattern : biometric touch-id
scan-face face-id scan-smiley
scan viewfinder ~ maximize focus
scan-line line-scan ~ scan barcode qr-code
qr-code qrcode ~ scan-qr-code
power power-settings-new shut-down : turn-off turn-on shutdown
toggle-left toggle-off : switch
toggle-right toggle-on : switch
pin push-pin thumbtack pinned drawing-pin pushpin push-pin-simple ~ map-pin
pin-off push-pin-slash pinned-off unpin push-pin-simple-slash ~ pin
bookmark bookmark-simple : save read-later
flag ~ flag-pennant : report
tag label sell price-tag local-offer ~ tags : price category
tags ~ tag
star : favorite favourite rating
star-half star-half-stroke
heart favorite favourite : like love
heart-crack heart-break heart-broken
heart-off ~ heart-crack heart
thumbs-up thumb-up hand-thumb-up hand-thumbs-up : like approve upvote
thumbs-down thumb-down hand-thumb-down hand-thumbs-down : dislike reject downvote
bell notifications bell-simple notification-01 ~ bell-ring : notification alert reminder
bell-ring bell-ringing bell-alert notifications-active ~ bell
bell-off bell-slash notifications-off : mute
bell-dot ~ bell-ring bell notification
bell-z bell-snooze ~ bell-off
layout-grid squares-four squares-2x2 grid-view table-cells-large ~ grid-2x2 layout-dashboard grid-3x3 : apps tiles
grid-2x2 grid-four border-all ~ layout-grid grid-3x3
grid-3x3 grid-nine grid ~ layout-grid grid-2x2 table grip
layout-dashboard dashboard rectangle-group ~ layout-grid layout gauge : overview
layout panels-top-left ~ layout-dashboard panel-left layout-grid
layout-template template ~ layout layout-grid layout-dashboard
layout-list list-details ~ list rows
layout-grid-plus layout-grid-add squares-plus apps ~ layout-grid
panel-left sidebar-simple sidebar layout-sidebar side-bar sidebar-left ~ columns layout columns-3 : drawer
panel-right layout-sidebar-right sidebar-right ~ panel-left columns columns-3
panel-left-close layout-sidebar-left-collapse sidebar-collapse sidebar-fold menu-fold ~ panel-left chevrons-left arrow-left-to-line
panel-left-open layout-sidebar-left-expand sidebar-expand sidebar-unfold menu-unfold ~ panel-left chevrons-right arrow-right-to-line
panel-right-close layout-sidebar-right-collapse ~ panel-right panel-left chevrons-right
panel-right-open layout-sidebar-right-expand ~ panel-right panel-left chevrons-left
panel-top layout-navbar ~ app-window layout
panel-bottom layout-bottombar ~ square-half-bottom rows layout
panel-top-close layout-navbar-collapse ~ panel-top
panel-top-open layout-navbar-expand ~ panel-top
panel-bottom-close layout-bottombar-collapse ~ panel-bottom
panel-bottom-open layout-bottombar-expand ~ panel-bottom
columns columns-2 layout-columns table-columns square-split-horizontal ~ columns-3
columns-3 view-columns view-column ~ columns
columns-4 ~ columns-3 columns
rows rows-2 layout-rows square-split-vertical ~ rows-3
rows-3 ~ rows
rows-4 ~ rows-3 rows
table table-cells table-2 table-chart sheet ~ grid-3x3 grid-2x2 : spreadsheet
kanban layout-kanban square-kanban view-kanban ~ layout-board columns-3 columns : board
layers stack stack-2 layer-group square-3-stack-3d layers-3 ~ layers-2 square-stack
layers-2 stack-simple ~ layers
app-window window browser app-window-mac web-asset window-maximize
list list-bullets list-bullet list-ul format-list-bulleted list-unordered unordered-list list-dashes ~ layout-list menu : bullets items
list-ordered list-numbers numbered-list list-ol format-list-numbered ordered-list ~ list
list-checks list-check list-todo checklist ~ list square-check clipboard-check : todo tasks
list-tree tree-view ~ sitemap folder-tree list
list-plus playlist-add ~ list plus
list-music playlist queue-music
logs ~ list
bold text-b font-bold format-bold type-bold text-bold
italic text-italic font-italic format-italic type-italic
underline text-underline format-underlined type-underline
strikethrough text-strikethrough format-strikethrough type-strikethrough
subscript text-subscript
superscript text-superscript
type text-t typography ~ text-aa font letter-t : text
font ~ type text-aa case-upper
text-aa case-sensitive letter-case a-large-small text-size font-size ~ type
remove-formatting text-t-slash clear-formatting format-clear text-slash
heading text-h
heading-1 text-h-one h-1
heading-2 text-h-two h-2
heading-3 text-h-three h-3
heading-4 text-h-four h-4
heading-5 text-h-five h-5
heading-6 text-h-six h-6
text-align-left text-align-start align-left format-align-left bars-3-bottom-left text-left
text-align-right text-align-end align-right format-align-right bars-3-bottom-right text-right
text-align-center align-center format-align-center text-center
text-align-justify align-justify align-justified align-center-justified format-align-justify bars-4 ~ menu text-align-left
indent-increase list-indent-increase text-indent indent format-indent-increase
indent-decrease list-indent-decrease text-outdent outdent format-indent-decrease
quote quotes quote-right format-quote ~ blockquote text-quote message-square-text : citation
quote-left ~ quote
pilcrow paragraph
highlighter highlight : marker
text-cursor cursor-text i-cursor
text-cursor-input textbox forms input ~ text-cursor : field form
spell-check text-spellcheck spellcheck ~ text-aa
mouse-pointer cursor pointer-arrow mouse-pointer-2 arrow-pointer cursor-arrow ~ mouse-pointer-click navigation : select
mouse-pointer-click cursor-click click cursor-arrow-rays ~ mouse-pointer hand-click
hand-pointer hand-pointing hand-finger touch-app ~ hand-click mouse-pointer
hand-click hand-tap ~ hand-pointer mouse-pointer-click
hand hand-palm hand-stop hand-raised pan-tool
hand-grab hand-grabbing
square-dashed selection marquee-2 marquee ~ rectangle-dashed
crosshair crosshairs ~ locate-fixed target
target bullseye ~ crosshair target-arrow focus : goal aim
goal target-arrow ~ target flag
at-sign at at-symbol alternate-email : mention
hash hashtag : number channel
percent percentage
equal equals
sigma sum functions
infinity all-inclusive
`;
