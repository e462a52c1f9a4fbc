export { generateBrickData } from './geometry/brick-data.js';
export type { Rect } from './geometry/rect.js';
export type { BrickData, BrickShape, ConnectionPoints, Extent, ShapePart } from './geometry/shape.js';
export { Layout, type Hit, type LayoutOptions } from './layout/layout.js';
export type { MeasureText } from './layout/measure-text.js';
export { applyChanges } from './model/apply-changes.js';
export type { Brick, Stack } from './model/brick-types.js';
export type {
  Change,
  ChangeEvent,
  DocumentChange,
  MoveChange,
  NameChange,
  Place,
  PresenceChange,
  ValueChange,
} from './model/change.js';
export type { Connection, ConnectionRule, Join, Refusal, Target } from './model/connection.js';
export type {
  ArgumentPart,
  ButtonPart,
  ConditionalPart,
  Definition,
  FieldOption,
  FieldPart,
  GlyphPart,
  IconPart,
  ImagePart,
  NameRules,
  NestPart,
  Outline,
  Part,
  PlainPart,
  ProcedureTypes,
  RepeatPart,
  RowPart,
  ShadowTemplate,
  SignaturePart,
  SymbolRole,
} from './model/definition.js';
export type {
  BrickAttributes,
  BrickRecord,
  DocumentSource,
  Group,
  Note,
  MasonryDocument,
  StackRecord,
  Warning,
} from './model/document.js';
export { MasonryError, type ErrorCode } from './model/error.js';
export type { Button, Field, Item, Label, ParameterItem, RowBreak, Slot, Stepper } from './model/brick-types.js';
export type { Surface } from './model/surface.js';
export type { FieldFace, ShownField } from './model/brick-types.js';
export type { FieldRule } from './model/brick-types.js';
export type { OuterHistory } from './model/history.js';
export type { Declaration, Name, NameProblem, NameRefusal, NameScope } from './model/names/name.js';
export type { BrickTemplate, Names } from './model/names/names.js';
export type { SignatureUpdate } from './model/names/set-signature.js';
export type { Action, Limits } from './model/permissions.js';
export type { Parameter, Signature } from './model/signature.js';
export type { Json, JsonObject } from './model/json.js';
export type { Point } from './model/point.js';
export type {
  BrickUpdate,
  ConnectOptions,
  CreateOptions,
  ProgramOptions,
  TransactOptions,
} from './model/program-options.js';
export { Program } from './model/program.js';
export { generateCode, type CodeGenerator, type CodeOptions, type CodeParts } from './model/generate-code.js';
export { serveCheck, type Problem } from './model/worker-check.js';
export type { Theme } from './layout/theme.js';
export { diffPrograms, type Diff } from './model/diff/diff.js';
export type { DiffDetail } from './model/diff/details.js';
export type { OtherDifference } from './model/diff/other.js';
export { brickText, valueText } from './model/words.js';
