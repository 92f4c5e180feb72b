/** Arrows and other signs of direction. `everyday-pictures.ts` explains the lines. */
export const ARROWS = `
arrow-left arrow-back arrow-left-02 arrow-narrow-left arrow-small-left west ~ arrow-long-left chevron-left : back go-back previous return
arrow-right arrow-forward arrow-right-02 arrow-narrow-right arrow-small-right east ~ arrow-long-right chevron-right : next forward go-forward continue
arrow-up arrow-upward arrow-up-02 arrow-narrow-up arrow-small-up north ~ arrow-long-up chevron-up : top increase
arrow-down arrow-downward arrow-down-02 arrow-narrow-down arrow-small-down south ~ arrow-long-down chevron-down : bottom decrease
arrow-long-left move-left left-long ~ arrow-left
arrow-long-right move-right right-long arrow-right-alt ~ arrow-right
arrow-long-up move-up up-long ~ arrow-up
arrow-long-down move-down down-long ~ arrow-down
arrow-up-right arrow-right-up north-east arrow-outward move-up-right ~ external-link
arrow-up-left arrow-left-up north-west move-up-left
arrow-down-right arrow-right-down south-east move-down-right
arrow-down-left arrow-left-down south-west move-down-left
chevron-left keyboard-arrow-left navigate-before arrow-left-s nav-arrow-left arrow-back-ios ~ arrow-left : back go-back previous
chevron-right keyboard-arrow-right navigate-next arrow-right-s nav-arrow-right arrow-forward-ios ~ arrow-right : next forward
chevron-down keyboard-arrow-down expand-more arrow-down-s nav-arrow-down arrow-drop-down ~ arrow-down : expand dropdown
chevron-up keyboard-arrow-up expand-less arrow-up-s nav-arrow-up arrow-drop-up ~ arrow-up : collapse
chevrons-left double-arrow-left keyboard-double-arrow-left arrow-left-double ~ chevron-first : first-page
chevrons-right double-arrow-right keyboard-double-arrow-right arrow-right-double ~ chevron-last : last-page
chevrons-up double-arrow-up keyboard-double-arrow-up arrow-up-double
chevrons-down double-arrow-down keyboard-double-arrow-down arrow-down-double
chevron-first chevron-line-left chevron-left-pipe first-page chevron-bar-left ~ chevrons-left skip-back
chevron-last chevron-line-right chevron-right-pipe last-page chevron-bar-right ~ chevrons-right skip-forward
chevrons-up-down chevron-up-down selector caret-sort unfold-more expand-up-down chevron-expand chevron-sort ~ arrow-up-down chevron-down : select combobox
chevrons-down-up unfold-less contract-up-down chevron-contract ~ fold-vertical
arrow-up-down arrows-down-up arrows-up-down arrow-down-up arrows-sort swap-vert import-export switch-vertical ~ move-vertical chevrons-up-down : sort reorder
arrow-left-right arrows-left-right arrows-right-left arrow-right-left arrow-right-arrow-left right-left swap-horiz switch-horizontal arrows-exchange ~ move-horizontal swap transfer : exchange switch
move-horizontal arrows-horizontal arrows-move-horizontal ~ arrow-left-right : width
move-vertical arrows-vertical arrows-move-vertical ~ arrow-up-down : height
move arrows-out-cardinal arrows-move arrows-up-down-left-right up-down-left-right open-with drag-move : drag pan
arrow-left-to-line arrow-line-left arrow-bar-to-left ~ chevron-first
arrow-right-to-line arrow-line-right arrow-bar-to-right ~ chevron-last
arrow-up-to-line arrow-line-up arrow-bar-to-up vertical-align-top ~ upload
arrow-down-to-line arrow-line-down arrow-bar-to-down vertical-align-bottom ~ download arrow-down
arrow-up-from-line arrow-bar-up ~ upload arrow-up-to-line
arrow-down-from-line arrow-bar-down ~ arrow-down-to-line
arrow-left-from-line arrow-bar-left ~ arrow-left-to-line
arrow-right-from-line arrow-bar-right ~ arrow-right-to-line
fold-vertical arrows-to-axis-dashed-horizontal arrows-in-line-vertical arrows-to-axis-horizontal fold
unfold-vertical arrows-from-axis-dashed-horizontal arrows-out-line-vertical arrows-from-axis-horizontal ~ move-vertical
fold-horizontal arrows-to-axis-dashed-vertical arrows-in-line-horizontal arrows-to-axis-vertical
unfold-horizontal arrows-from-axis-dashed-vertical arrows-out-line-horizontal arrows-from-axis-vertical ~ move-horizontal
corner-up-left arrow-bend-up-left reply arrow-turn-up-left arrow-elbow-up-left ~ undo-2 : respond answer
corner-up-right arrow-bend-up-right forward arrow-turn-up-right arrow-elbow-up-right ~ share-arrow redo-2
arrow-arc-left ~ undo-2 corner-up-left
arrow-arc-right ~ redo-2 corner-up-right
corner-down-left arrow-elbow-down-left arrow-bend-down-left arrow-turn-down-left arrow-return-left keyboard-return subdirectory-arrow-left ~ key-return : enter return
corner-down-right arrow-elbow-down-right arrow-bend-down-right arrow-turn-down-right arrow-return-right subdirectory-arrow-right
corner-left-up arrow-elbow-left-up arrow-bend-left-up arrow-turn-left-up
corner-left-down arrow-elbow-left-down arrow-bend-left-down arrow-turn-left-down
corner-right-up arrow-elbow-right-up arrow-bend-right-up arrow-turn-right-up turn-up
corner-right-down arrow-elbow-right-down arrow-bend-right-down arrow-turn-right-down turn-down
reply-all arrow-bend-double-up-left corner-up-left-double arrow-back-up-double
undo-2 undo arrow-u-up-left arrow-uturn-left arrow-back-up arrow-go-back ~ rotate-ccw corner-up-left : revert
redo-2 redo arrow-u-up-right arrow-uturn-right arrow-forward-up arrow-go-forward ~ rotate-cw corner-up-right
arrow-u-left-down arrow-uturn-down ~ corner-left-down undo-2
arrow-u-right-up arrow-uturn-up ~ corner-right-up undo-2
rotate-ccw arrow-counter-clockwise rotate arrow-rotate-left rotate-left replay ~ undo-2 refresh-ccw restore refresh-cw : reset undo revert
rotate-cw arrow-clockwise rotate-clockwise reload arrow-rotate-right rotate-right ~ refresh-cw redo-2 : retry redo
refresh-cw refresh arrows-clockwise arrow-path arrows-rotate sync autorenew arrow-repeat arrow-sync renew update ~ refresh-ccw rotate-cw : reload retry
refresh-ccw arrows-counter-clockwise cached ~ refresh-cw rotate-ccw : sync
repeat repeat-2 arrow-path-rounded-square retweet ~ refresh-cw : loop recurring
repeat-1 repeat-once repeat-one
shuffle arrows-shuffle : random
history clock-counter-clockwise rotate-ccw-clock clock-rotate-left counter-clockwise-clock clock-history ~ clock rotate-ccw : recent past
external-link arrow-square-out arrow-top-right-on-square arrow-up-right-from-square up-right-from-square square-arrow-out-up-right square-arrow-up-right-exit open-in-new box-arrow-up-right link-external launch open-new-window ~ arrow-up-right square-arrow-up-right link : open new-tab new-window
download download-simple arrow-down-tray arrow-download download-drive tray-arrow-down ~ arrow-down-to-line cloud-download : save export
upload upload-simple arrow-up-tray arrow-upload upload-drive tray-arrow-up ~ share-up cloud-upload : import publish
import ~ download arrow-square-in file-import
arrow-square-in ~ import log-in download
share-up arrow-up-on-square arrow-up-from-bracket ios-share ~ share-nodes upload share-arrow : share export
share-nodes share share-network share-android ~ share-up share-arrow : social
share-arrow share-fat share-forward ~ corner-up-right share-nodes share-up : share
share-arrow-box share-from-square ~ share-up share-arrow external-link share-nodes
log-in sign-in login login-2 arrow-right-end-on-rectangle right-to-bracket arrow-right-to-bracket box-arrow-in-right enter login-box ~ arrow-left-end-on-rectangle door-enter arrow-square-in : log-on sign-on
log-out sign-out logout arrow-right-start-on-rectangle arrow-right-on-rectangle right-from-bracket arrow-right-from-bracket box-arrow-right exit logout-box-r ~ door-exit arrow-left-start-on-rectangle : log-off sign-off leave quit
maximize corners-out fullscreen enter-full-screen full-screen-maximize ~ expand maximize-2 frame-corners : enlarge
minimize corners-in fullscreen-exit exit-full-screen full-screen-minimize compress ~ shrink minimize-2
maximize-2 arrows-out-simple arrows-diagonal open-in-full up-right-and-down-left-from-center arrows-angle-expand expand-diagonal move-diagonal ~ expand maximize : enlarge
minimize-2 arrows-in-simple arrows-diagonal-minimize-2 arrows-diagonal-minimize close-fullscreen down-left-and-up-right-to-center arrows-angle-contract collapse-diagonal ~ shrink minimize
expand arrows-out arrows-maximize arrows-pointing-out zoom-out-map arrows-fullscreen ~ maximize maximize-2 : fullscreen
shrink arrows-in arrows-minimize arrows-pointing-in zoom-in-map ~ minimize minimize-2
trending-up trend-up arrow-trending-up arrow-trend-up ~ chart-line-up arrow-up-right : growth increase rise
trending-down trend-down arrow-trending-down arrow-trend-down ~ chart-line-down arrow-down-right : decline decrease fall
sort-wide-down arrow-down-wide-narrow arrow-down-wide-short bars-arrow-down sort-desc sort-down ~ sort-descending sort-ascending arrow-down
sort-narrow-up arrow-up-narrow-wide arrow-up-short-wide sort-asc sort-up ~ sort-ascending bars-arrow-up sort-descending
sort-ascending list-sort-ascending ~ arrow-down-narrow-wide sort-narrow-up
sort-descending list-sort-descending ~ sort-wide-down
arrow-down-a-z sort-ascending-letters sort-alpha-down sort-by-alpha ~ sort-a-z sort-ascending arrow-up-a-z : alphabetical
arrow-down-z-a sort-descending-letters ~ sort-z-a sort-descending arrow-up-z-a
arrow-up-a-z ~ sort-descending-letters sort-ascending-letters sort-descending sort-ascending
arrow-up-z-a ~ sort-ascending-letters sort-descending
merge arrows-merge arrow-merge call-merge ~ git-merge
split call-split ~ arrows-split arrows-split-right git-fork
arrows-split ~ split arrows-split-right git-fork
arrows-split-right ~ split arrows-split git-fork
replace ~ swap arrow-left-right
swap ~ arrow-left-right replace repeat
transfer ~ arrow-left-right swap
`;
