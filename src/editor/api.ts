// All that the package's main entry exports, but for what knows the standard extensions. Extensions act through this alone.
export { applyChanges } from '../model/apply-changes.js';
export { generateCode, type CodeGenerator, type CodeOptions, type CodeParts } from '../model/generate-code.js';
export type { Rect } from '../geometry/rect.js';
export type { ContainerDropZone, DropZone } from '../interaction/brick-drag.js';
export type { Gesture, GestureStarter, Pointer, Press } from '../interaction/gesture.js';
export type { GroupFocus } from '../interaction/group-focus.js';
export type { Move } from '../interaction/move.js';
export type { Selection } from '../interaction/selection.js';
export type { Direction } from '../layout/direction.js';
export { Layout, type Hit } from '../layout/layout.js';
export type { MeasureText } from '../layout/measure-text.js';
export type { Theme } from '../layout/theme.js';
export type { Brick, Stack } from '../model/brick-types.js';
export type { Change, ChangeEvent } from '../model/change.js';
export type { ConnectionRule, Refusal, Target } from '../model/connection.js';
export type { Definition, FieldOption, FieldPart, Part, SymbolRole } from '../model/definition.js';
export type { BrickRecord, Group, MasonryDocument, Note, Warning } from '../model/document.js';
export { MasonryError } from '../model/error.js';
export type { Button, Field, Item, ParameterItem, RowBreak, Slot, Stepper } from '../model/brick-types.js';
export type { Surface } from '../model/surface.js';
export type { FieldFace, ShownField } from '../model/brick-types.js';
export type { MenuItem, MenuRequest, MenuRule } from './extension-host/menu-rule.js';
export type { FieldRule } from '../model/brick-types.js';
export type { OuterHistory } from '../model/history.js';
export type { Declaration, Name, NameProblem, NameRefusal, NameScope } from '../model/names/name.js';
export type { BrickTemplate, Names } from '../model/names/names.js';
export type { SignatureUpdate } from '../model/names/set-signature.js';
export type { Action, Limits } from '../model/permissions.js';
export type { Parameter, Signature } from '../model/signature.js';
export type { Json } from '../model/json.js';
export type { Point } from '../model/point.js';
export { Program } from '../model/program.js';
export type { Problem } from '../model/worker-check.js';
export type { BrickState, Tint } from '../scene/appearance.js';
export type { Camera, CameraState, TravelOptions } from '../scene/camera.js';
export type { LiveView } from '../scene/holds.js';
export type { BackEnd } from '../stage/renderers.js';
export type { Stats } from '../scene/scene.js';
export type { Editor } from './interfaces.js';
export type { ClickEvent, EditorEvents, NoticeOptions, OpenResult } from './events.js';
export type { Check, ExtensionCode, ExtensionContext, FieldContext, FieldEdit } from './interfaces.js';
export type { FormatResult } from './files/read-request.js';
export type { CommandArguments } from './interfaces.js';
export type { Commands } from './interfaces.js';
export type { ExtensionStatus } from './interfaces.js';
export type { Extensions } from './interfaces.js';
export {
  API_VERSION,
  type CategoryContribution,
  type CommandContribution,
  type Contributed,
  type Contributions,
  type FormatContribution,
  type LoadMessages,
  type Message,
  type Messages,
  type NamedContribution,
  type PaletteEntry,
  type PanelContribution,
  type SnippetContribution,
  type ThemeContribution,
  type TranslationContribution,
} from './extension-host/manifest.js';
export type { Extension, ExtensionSource } from './interfaces.js';
export type { Panels } from './interfaces.js';
export type { OpenOptions, Source } from './files/opener.js';
export type { EditorOptions, Mounted, MountOptions } from './options.js';
export type { ReadRequest } from './files/read-request.js';
export type { ThemeChoice } from './themes.js';
export type { BrickUpdate } from '../model/program-options.js';
export { parseDocument } from './files/read-file.js';
export type { SaveChoice, SaveFormat, SaveOptions } from './files/save.js';
export { diffPrograms, type Diff } from '../model/diff/diff.js';
export type { DiffDetail } from '../model/diff/details.js';
export type { OtherDifference } from '../model/diff/other.js';
export { brickText, valueText } from '../model/words.js';
