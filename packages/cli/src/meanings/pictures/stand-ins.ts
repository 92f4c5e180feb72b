/** Pictures that few libraries draw, with their stand-ins. `everyday-pictures.ts` explains the lines. */
export const STAND_INS = `
menu-two-lines grip-lines ~ equal menu
bars-3-center-left menu-deep bars-staggered ~ text-align-left menu
bars-arrow-up arrow-up-wide-narrow arrow-up-wide-short ~ sort-descending sort-narrow-up
arrow-down-narrow-wide arrow-down-short-wide ~ sort-ascending sort-wide-down
arrow-down-0-1 arrow-down-19 sort-ascending-numbers sort-numeric-down ~ sort-ascending
arrow-down-1-0 arrow-down-91 sort-descending-numbers ~ sort-descending
arrow-up-0-1 arrow-up-19 ~ sort-descending-numbers sort-descending
arrow-up-1-0 arrow-up-91 ~ sort-ascending-numbers sort-descending
arrow-down-on-square ~ download import
left-right ~ move-horizontal arrow-left-right
up-down ~ move-vertical arrow-up-down
arrow-left-end-on-rectangle ~ log-in log-out
arrow-left-start-on-rectangle logout-2 ~ log-out
arrow-big-up-dash arrow-fat-line-up arrow-big-up-line
arrow-big-down-dash arrow-fat-line-down arrow-big-down-line
chevrons-left-right caret-left-right ~ code move-horizontal
gallery-vertical-end rectangle-stack ~ layers rows cards-three
gallery-horizontal carousel-horizontal slideshow ~ images columns
gallery-vertical carousel-vertical ~ rows
square-stack box-multiple ~ layers copy
list-queue queue-list ~ list
inbox-arrow-down ~ tray-arrow-down inbox
inbox-stack ~ inbox archive
home-modern ~ home building
gears cogs ~ settings
focus focus-2 viewfinder-circle center-focus ~ crosshair scan target
artboard ~ frame-corners hash bounding-box
check-square-offset ~ square-check
file-check-corner ~ file-check
file-check ~ file-text file clipboard-check
file-diff ~ git-compare file-text file-code
file-powerpoint file-ppt ~ presentation file
file-txt ~ file-text file
file-md ~ markdown file-text file-code
file-invoice-dollar ~ invoice receipt file-dollar
file-pen file-pen-line file-signature ~ square-pen file-text
file-image ~ image file
file-pdf picture-as-pdf ~ file-text file
file-csv ~ file-spreadsheet file-text
file-alert ~ file-x file triangle-alert
file-contract contract license ~ file-text scroll certificate
report report-analytics ~ clipboard-list file-chart-column chart-column
device-analytics device-desktop-analytics ~ presentation-chart chart-line monitor
auth-2fa two-factor ~ shield-check key rectangle-ellipsis : authentication
square-notification notification ~ bell-dot bell
bell-electric bell-school ~ bell
concierge-bell call-bell bell-concierge room-service
user-search ~ user-focus user-scan user search
user-focus user-scan ~ scan-face user-search square-user
user-shield admin-panel-settings ~ shield-user shield
shield-user ~ user-shield shield-check
user-tie ~ user briefcase
user-circle-plus ~ user-plus
user-circle-minus ~ user-minus
user-circle-check ~ user-check
student user-graduate ~ graduation-cap user
user-doctor ~ stethoscope user
chalkboard ~ presentation
chalkboard-teacher chalkboard-user ~ presentation chalkboard graduation-cap
hand-coins hand-holding-dollar ~ coins
hand-heart hand-holding-heart ~ heart-handshake heart
hand-helping ~ hand-heart handshake
heart-handshake ~ handshake hand-heart
badge-dollar ~ circle-dollar dollar-sign
chart-gantt chart-no-axes-gantt square-chart-gantt ~ chart-bar-horizontal timeline
chart-polar radar chart-radar ~ target
chart-network graph waypoints topology-star ~ share-nodes sitemap workflow
brain-circuit head-circuit ~ brain cpu
telescope ~ binoculars search
orbit ~ planet atom
container shipping-container ~ box
milestone ~ signpost flag
school ~ graduation-cap building
whole-word ~ text-aa
text-search list-search ~ file-search search
text-wrap wrap-text ~ corner-down-left
text-quote blockquote ~ quote
separator-horizontal ~ separator minus
separator ~ minus separator-horizontal
table-properties ~ table
droplets ~ droplet
radiation radioactive
venus gender-female female
mars gender-male male
swords ~ sword
milk ~ bottle jar
drama masks-theater ~ mask-happy
football ball-american-football sports-football
soccer-ball ball-football futbol sports-soccer
basketball ball-basketball
person-swimming person-simple-swim swimming
person-cycling person-simple-bike person-biking directions-bike ~ bicycle
ice-cream ice-cream-cone
pizza pizza-slice
cable ~ plugs-connected plug usb
router ~ wifi network
voicemail record-mail
siren urgent ~ bell-ring triangle-alert
backward-fast ~ skip-back rewind
forward-fast ~ skip-forward fast-forward
circle-stop stop-circle ~ stop square
circle-play ~ play circle-caret-right
circle-pause ~ pause
cube-transparent ~ box
fax ~ printer
pen-fancy ~ pen-tool pencil
pencil-circle ~ pencil square-pen
table-list rectangle-list ~ layout-list list table
window-restore ~ copy app-window
window-minimize ~ minus minimize-2
square-full ~ square
shield-halved shield-half ~ shield shield-check
truck-fast ~ truck-delivery
timer-reset ~ timer history rotate-ccw
door-exit ~ log-out door-open
door-enter ~ log-in door-open
hand-point-left ~ hand-pointer arrow-left
hand-point-right ~ hand-pointer arrow-right
hard-drive-download ~ download hard-drive
hard-drive-upload ~ upload hard-drive
align-objects-left align-start-vertical layout-align-left
align-objects-right align-end-vertical layout-align-right
stacked-documents ~ files library
text-columns ~ columns
file-terminal ~ file-code terminal
folder-git folder-git-2 ~ folder-code folder git-branch
markdown ~ file-md file-text file-code
`;
