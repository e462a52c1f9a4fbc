import type { Form } from './form.js';
import { allowed, checkAllowance, checkBrickCount, FORM_PARTS, PARTS, WIDE } from './size-limits.js';

/** Counts the parts of a program's bricks, as they take forms and give them up. */
export class PartTally {
  private parts = 0;
  private formParts = 0;
  /** How many bricks have each wide form. */
  private readonly users = new Map<Form, number>();

  add(form: Form): void {
    this.parts += form.size;
    if (form.size <= WIDE) return;
    const users = this.users.get(form) ?? 0;
    if (users === 0) this.formParts += form.size;
    this.users.set(form, users + 1);
  }

  remove(form: Form): void {
    this.parts -= form.size;
    if (form.size <= WIDE) return;
    const users = this.users.get(form)! - 1;
    if (users > 0) this.users.set(form, users);
    else {
      this.users.delete(form);
      this.formParts -= form.size;
    }
  }

  /** Whether it is a wide form that some brick has. */
  holds(form: Form): boolean {
    return this.users.has(form);
  }

  /** Whether a program of that many bricks may have these parts. */
  fits(bricks: number): boolean {
    return this.parts <= allowed(PARTS, bricks) && this.formParts <= allowed(FORM_PARTS, bricks);
  }

  /** Throws an error that names the limit, if a program of that many bricks is past one. */
  check(bricks: number): void {
    checkBrickCount(bricks);
    checkAllowance(FORM_PARTS, this.formParts, bricks);
    checkAllowance(PARTS, this.parts, bricks);
  }
}
