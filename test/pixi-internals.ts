// What Masonry uses of Pixi that Pixi does not promise to keep.

/** By the class that has them. */
export const MEMBERS = {
  AbstractRenderer: ['_addPipes', '_addSystems', '_unsafeEvalCheck', 'config', 'renderPipes', 'runners', 'type'],
  BatcherPipe: ['_batchersByInstructionSet', 'buildStart'],
  Container: ['_didViewChangeTick', 'includeInBuild', 'renderGroup'],
  DefaultBatcher: ['destroy', 'geometry', 'name', 'packAttributes', 'packQuadAttributes', 'vertexSize'],
  FilterSystem: ['_filterStackIndex'],
  GlProgram: ['_uniformBlockData'],
  GlShaderSystem: ['_generateShaderSync', '_getProgramData'],
  GlUboSystem: ['_generateUboSync', '_systemCheck'],
  GlUniformGroupSystem: ['_generateUniformsSync'],
  RenderGroup: [
    'addRenderGroupChild',
    'onChildUpdate',
    'onChildViewUpdate',
    'renderGroupChildren',
    'renderGroupParent',
    'structureDidChange',
  ],
  SchedulerSystem: ['destroy'],
  Shader: ['_uniformBindMap'],
  SystemRunner: ['add', 'items'],
};

/** The systems and pipes that are left out, replaced or changed by name. */
export const PARTS = ['accessibility', 'batch', 'dom', 'events', 'filter', 'initHook', 'shader', 'ubo', 'uniformGroup'];
