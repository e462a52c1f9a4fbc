import {
  BufferResource,
  Color,
  Matrix,
  TextureSource,
  TextureView,
  UniformGroup,
  type Shader,
  type UboElement,
  type WebGLRenderer,
} from 'pixi.js';

type Values = Readonly<Record<string, unknown>>;
type Places = Readonly<Record<string, { readonly location: WebGLUniformLocation }>>;

/** What a type such as `f32`, `vec2<i32>` or `mat3x3<f32>` is made of. */
interface Form {
  readonly matrix: boolean;
  /** The numbers in a vector, or in a column of a matrix. */
  readonly rows: number;
  readonly scalar: 'f' | 'i' | 'ui';
}

function formOf(type: string): Form {
  const scalar = type.includes('f32') ? 'f' : type.includes('u32') ? 'ui' : 'i';
  return { matrix: type.startsWith('mat'), rows: Number(/^(?:vec|mat)(\d)/.exec(type)?.[1] ?? 1), scalar };
}

/** Beside numbers and lists of them, a uniform may be a matrix, a colour, a rectangle or a point. */
function numbersOf(value: unknown, { rows }: Form): ArrayLike<number> {
  if (typeof value !== 'object' || value === null) return [Number(value)];
  if (value instanceof Matrix) return value.toArray(true);
  if ('length' in value) return value as ArrayLike<number>;
  const { x, y, width, height } = value as Record<string, number>;
  return (value instanceof Color ? value.toArray() : [x!, y!, width!, height!]).slice(0, rows);
}

/** Makes the function that sends a group of plain uniforms to the program in use. */
export function uniformWriter(
  group: UniformGroup,
  used: Values,
): (places: Places, values: Values, renderer: WebGLRenderer) => void {
  const uniforms = Object.entries<{ type: string }>(group.uniformStructures)
    .filter(([name]) => used[name])
    .map(([name, { type }]) => ({ name, form: formOf(type) }));
  return (places, values, { gl }) => {
    for (const { name, form } of uniforms) {
      const { location } = places[name]!;
      const numbers = numbersOf(values[name], form) as number[];
      if (form.matrix) gl[`uniformMatrix${form.rows as 2 | 3 | 4}fv`](location, false, numbers);
      else gl[`uniform${form.rows as 1 | 2 | 3 | 4}${form.scalar}v`](location, numbers);
    }
  };
}

/** Makes the function that writes a uniform buffer. Each column, and each entry of a list, starts a row of four. */
export function blockWriter(
  elements: readonly UboElement[],
): (values: Values, floats: Float32Array, integers: unknown, start: number) => void {
  const uniforms = elements.map(({ data, offset }) => ({ name: data.name!, form: formOf(data.type), at: offset / 4 }));
  return (values, floats, _integers, start) => {
    const integers = new Int32Array(floats.buffer, floats.byteOffset, floats.length);
    for (const { name, form, at } of uniforms) {
      const numbers = numbersOf(values[name], form);
      const target = form.scalar === 'f' ? floats : integers;
      for (let i = 0; i < numbers.length; i++)
        target[start + at + 4 * Math.floor(i / form.rows) + (i % form.rows)] = numbers[i]!;
    }
  };
}

/** A shader's resources, with the names that its program has for them. */
function resourcesOf(shader: Shader): [name: string | undefined, resource: unknown][] {
  return Object.entries(shader.groups).flatMap(([index, { layout, resources }]) => {
    const names = shader._uniformBindMap[Number(index)];
    return layout
      ? Object.entries(layout).map(([name, binding]): [string, unknown] => [name, resources[binding]])
      : Object.entries(resources).map(([binding, each]): [string | undefined, unknown] => [
          names?.[Number(binding)],
          each,
        ]);
  });
}

/** Gives the program in use a shader's uniforms, buffers and textures. */
export function bindResources(renderer: WebGLRenderer, shader: Shader): void {
  const { uniformData } = renderer.shader._getProgramData(shader.glProgram);
  let unit = 0;
  for (const [name = '', resource] of resourcesOf(shader)) {
    if (resource instanceof TextureSource || resource instanceof TextureView) {
      const sampler = uniformData[name];
      if (!sampler) continue;
      renderer.texture.bind(resource, unit);
      renderer.gl.uniform1i(sampler.location, unit++);
    } else if (resource instanceof UniformGroup && !resource.ubo) {
      renderer.shader.updateUniformGroup(resource);
    } else if (resource instanceof UniformGroup || resource instanceof BufferResource) {
      if (shader.glProgram._uniformBlockData[name]) renderer.shader.bindUniformBlock(resource, name);
    }
  }
}
