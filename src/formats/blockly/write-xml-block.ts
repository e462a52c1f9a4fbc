import type { BrickRecord } from '../../model/document.js';
import type { Form } from '../../model/form.js';
import { isObject, lookUp, quote, sameJson } from '../../model/json.js';
import { fieldElement, isVariableField, showField } from './field-values.js';
import { isEmpty, listOf, objectOf, textOf, type State } from './kept-data.js';
import { readMutation } from './mutations.js';
import { isCall, isProcedure } from './procedures.js';
import { mutationOfCounts } from './repeat-state.js';
import { isStandard } from './standard-blocks.js';
import type { Variables } from './variables.js';
import { fieldValue } from './write-block.js';
import { refuse } from './write-state.js';
import type { Origins } from './write-workspaces.js';
import {
  commentElement,
  insertNodes,
  removeNode,
  standardMutation,
  UNHOLDABLE,
  withAttributes,
  withState,
  withText,
  type Refuse,
} from './xml-parts.js';
import { isConnection } from './xml-spelling.js';
import { fieldOf, isFieldElement, readPart, stateOf } from './xml-to-json.js';
import { isBlockElement } from './xml-workspaces.js';
import { elementsOf, isElement, newElement, tryXml, type XmlElement, type XmlNode } from './xml.js';

/** What the blocks of one workspace are written with. */
export interface XmlWriting {
  readonly origins: Origins;
  readonly variables: Variables;
  /** The ids that blocks had in the file, where their bricks have others. */
  readonly savedIds: ReadonlyMap<string, string>;
  /** Says that a variable is named anew. Returns whether it is declared, as a file with no list of them never does. */
  declare(id: unknown): boolean;
  /** The element for a block. It is empty until its turn comes. */
  elementFor(state: State, tag: 'block' | 'shadow'): XmlElement;
}

/** Writes one block. Where its brick was read from XML, all that was not edited stays as it was. */
export class XmlBlockWriter {
  private readonly brick: BrickRecord;
  private readonly form: Form;
  private readonly refuse: Refuse = (problem) => refuse(this.brick, problem);
  private readonly old: XmlElement | undefined;
  /** What the old element says, but for its connections. */
  private readonly before: State;
  private readonly children: XmlNode[];
  private fieldsChanged = false;

  constructor(
    private readonly state: State,
    private readonly writing: XmlWriting,
  ) {
    ({ brick: this.brick, form: this.form } = writing.origins.get(state)!);
    const { xml } = objectOf(this.brick.data);
    const old = typeof xml === 'string' ? tryXml(xml) : undefined;
    this.old = old?.attributes.type === this.brick.type ? old : undefined;
    this.before = this.old ? stateOf(this.old) : {};
    this.children = this.old?.children ?? [];
    for (const child of this.children) if (isElement(child) && !isConnection(child)) readPart(this.before, child);
  }

  /** `position` has the `x` and `y` of a top block, as they are to be written. */
  write(tag: string, position: Record<string, string | undefined> | undefined): XmlElement {
    const { old, state, writing } = this;
    const { x, y, data, id, ...plain } = state;
    this.writeFields();
    this.writeMutation();
    this.writeNotes();
    this.writeConnections();
    const start = old ?? newElement(tag, { type: this.brick.type, id: '' });
    const { x: oldX, y: oldY, id: oldId, data: oldData } = stateOf(start);
    const element = withState(start, { ...plain, x: oldX, y: oldY, id: oldId, data: oldData }, this.refuse);
    const unplaced = (name: string): string | undefined => start.attributes[name] || undefined;
    const savedId = oldId === '' ? (writing.savedIds.get(String(id)) ?? String(id)) : undefined;
    const placed = withAttributes(element, { id: savedId, x: unplaced('x'), y: unplaced('y'), ...position });
    return { ...placed, tag: start.name === tag ? start.tag : tag, name: tag, children: this.children };
  }

  private last(test: (element: XmlElement) => boolean): XmlElement | undefined {
    return this.children.filter(isElement).findLast(test);
  }

  /** Puts an element, or none, in the place of another. A new one goes after the last that `follows` picks. */
  private replace(
    old: XmlElement | undefined,
    now: XmlElement | undefined,
    follows: (element: XmlElement) => boolean,
  ): void {
    if (old && now) this.children[this.children.indexOf(old)] = now;
    else if (old) removeNode(this.children, old);
    else if (now) insertNodes(this.children, [now], follows);
  }

  private checked(text: string, what: string): string {
    return UNHOLDABLE.test(text) ? this.refuse(`${what} has a character that XML cannot hold`) : text;
  }

  private fieldFor(name: string, value: unknown, old: XmlElement | undefined): XmlElement {
    const { variables, declare } = this.writing;
    const start = old ?? newElement('field', { name });
    const whole = isStandard(this.form.definition) ? undefined : fieldElement(value);
    if (whole) return { ...whole, tag: start.tag };
    const variable = isObject(value) ? variables.get(value.id) : undefined;
    if (isObject(value) && variables.nameOf(value) !== undefined) {
      const id = declare(value.id) ? textOf(value.id) : undefined;
      const variabletype = textOf((variable ?? value).type) || (old?.attributes.variabletype && '');
      return withText(withAttributes(start, { id, variabletype }), this.checked(variables.nameOf(value)!, 'a name'));
    }
    const what = `its field ${quote(name)}`;
    const text = typeof value === 'boolean' ? String(value).toUpperCase() : textOf(value);
    if (text === undefined) this.refuse(`only the app can write ${what} as XML`);
    return withText(start, this.checked(text, what));
  }

  private writeFields(): void {
    const { brick, form, state, writing } = this;
    const fields = { ...objectOf(state.fields) };
    const elements = new Map(
      this.children
        .filter(isElement)
        .filter(isFieldElement)
        .map((old) => [old.attributes.name ?? '', old]),
    );
    // JSON has a call's name only in its state. Some apps' XML has it in a field too.
    if (isCall(brick.type) && elements.has('NAME')) fields.NAME = fieldValue(brick, form, 'NAME');
    const added: XmlElement[] = [];
    for (const [name, value] of Object.entries(fields)) {
      const old = elements.get(name);
      elements.delete(name);
      if (old) {
        const saved = fieldOf(old, brick.type);
        const variable = isVariableField(form.definition, name);
        const shown = showField(saved, form.fields.get(name), variable, isStandard(form.definition), writing.variables);
        const isSame = sameJson(saved, value) || sameJson(shown.value, fieldValue(brick, form, name));
        if (isSame && !writing.variables.stale.has(old.attributes.id)) continue;
        this.replace(old, this.fieldFor(name, value, old), isFieldElement);
      } else added.push(this.fieldFor(name, value, undefined));
      this.fieldsChanged = true;
    }
    for (const old of elements.values()) removeNode(this.children, old);
    insertNodes(this.children, added, (element) => isFieldElement(element) || element.name === 'mutation');
  }

  /** Whether a standard block has the shape and the menus that it was read with. */
  private isUnchanged(): boolean {
    const { brick, before, old } = this;
    if (!old || this.fieldsChanged) return false;
    const inputs = elementsOf(old)
      .filter(isConnection)
      .flatMap(({ attributes }) => attributes.name ?? []);
    const { variant, counts } = readMutation(brick.type, before.extraState, objectOf(before.fields), inputs);
    const renamed = isCall(brick.type) && objectOf(before.extraState).name !== objectOf(this.state.extraState).name;
    return variant === brick.variant && sameJson(counts, brick.counts) && !renamed;
  }

  /** Blockly goes by a parameter's id, which in a brick from another workspace can be that of another variable. */
  private rebindParameters({ children }: XmlElement): void {
    const { variables, declare } = this.writing;
    for (const [at, arg] of children.entries()) {
      if (!isElement(arg) || !variables.isOther(arg.attributes.varid, arg.attributes.name)) continue;
      const params = listOf(objectOf(this.state.extraState).params).map(objectOf);
      const id = params.find(({ name }) => name === arg.attributes.name)?.id;
      children[at] = withAttributes(arg, { varid: declare(id) ? textOf(id) : undefined });
    }
  }

  private writeMutation(): void {
    const { extraState } = this.state;
    const old = this.last(({ name }) => name === 'mutation');
    const standard = isStandard(this.form.definition);
    if (old && standard && isProcedure(this.brick.type)) this.rebindParameters(old);
    if (standard ? this.isUnchanged() : sameJson(extraState, this.before.extraState)) return;
    let mutation: XmlElement | undefined;
    if (typeof extraState === 'string') mutation = tryXml(extraState);
    else if (standard) mutation = standardMutation(this.state, old, this.writing.declare, this.refuse);
    else mutation = mutationOfCounts(this.form.definition, extraState);
    const isBlank = extraState === undefined || extraState === null || (isObject(extraState) && isEmpty(extraState));
    if (mutation?.name !== 'mutation' && !isBlank && !standard) this.refuse('only the app can write its state as XML');
    this.replace(old, mutation, () => false);
  }

  /** Its comment, its data, and the elements that only its app knows. */
  private writeNotes(): void {
    const { icons, data, xml } = this.state;
    const { comment, ...others } = objectOf(icons);
    if (!isEmpty(others)) this.refuse('only the app can write its icons as XML');
    const leads = (element: XmlElement): boolean => !isConnection(element);
    const oldComment = this.last(({ name }) => name === 'comment');
    this.checked(textOf(objectOf(comment).text) ?? '', 'its comment');
    this.replace(oldComment, isObject(comment) ? commentElement(comment, oldComment, this.refuse) : undefined, leads);
    const oldData = this.last(({ name }) => name === 'data');
    if (data !== undefined && typeof data !== 'string') this.refuse('its data is not text');
    if (data !== this.before.data)
      this.replace(
        oldData,
        data === undefined ? undefined : withText(oldData ?? newElement('data'), this.checked(data, 'its data')),
        leads,
      );
    if (!this.old) insertNodes(this.children, unknownElements(xml), leads);
  }

  /** Fills a connection's markers. Returns nothing if it had blocks, and has nothing now. */
  private connect(old: XmlElement, connection: State, isNew: boolean): XmlElement | undefined {
    const element = withAttributes(old, isNew ? (objectOf(connection.attributes) as Record<string, string>) : {});
    const { children } = element;
    for (const tag of ['shadow', 'block'] as const) {
      const [marker, ...surplus] = elementsOf(element).filter(({ name }) => name === tag);
      for (const each of surplus) removeNode(children, each);
      const state = objectOf(connection[tag]);
      if (this.writing.origins.has(state)) {
        const child = this.writing.elementFor(state, tag);
        if (marker) children[children.indexOf(marker)] = child;
        else insertNodes(children, [child], (other) => tag === 'block' && isBlockElement(other));
      } else if (connection[tag] === undefined || connection[tag] === null) {
        if (marker) removeNode(children, marker);
      } else if (!marker?.attributes.type) this.refuse('only JSON can hold the shadow below it');
    }
    if (isNew) insertNodes(children, unknownElements(connection.xml), () => true);
    return elementsOf(element).length === 0 && (isNew || elementsOf(old).length > 0) ? undefined : element;
  }

  private writeConnections(): void {
    const { brick, form, state, children } = this;
    const inputs = new Map(Object.entries(objectOf(state.inputs)));
    let next = state.next;
    for (const [at, old] of [...children.entries()].reverse()) {
      if (!isElement(old) || !isConnection(old)) continue;
      const { name = '' } = old.attributes;
      const now = this.connect(old, objectOf(old.name === 'next' ? next : inputs.get(name)), false);
      if (now) children[at] = now;
      else removeNode(children, old);
      if (old.name === 'next') next = undefined;
      else inputs.delete(name);
    }
    const added = Array.from(inputs, ([name, input]) => {
      const nest = lookUp(brick.nests, name) !== undefined || form.slotsByName.get(name)?.kind === 'nest';
      return this.connect(newElement(nest ? 'statement' : 'value', { name }), objectOf(input), true) ?? [];
    });
    insertNodes(children, added.flat(), ({ name }) => name !== 'next');
    if (next !== undefined) this.replace(undefined, this.connect(newElement('next'), objectOf(next), true), () => true);
  }
}

/** The elements that JSON keeps as text. */
export function unknownElements(texts: unknown): XmlElement[] {
  return listOf(texts).flatMap((text) => tryXml(String(text)) ?? []);
}
