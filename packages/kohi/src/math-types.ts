/** A vector of two 32-bit floats. A plain object with these fields serves as well. */
export class vec2 {
  x = 0;
  y = 0;
}

/** A vector of three 32-bit floats. A plain object with these fields serves as well. */
export class vec3 {
  x = 0;
  y = 0;
  z = 0;
}

/** A vector of four 32-bit floats. A plain object with these fields serves as well. */
export class vec4 {
  x = 0;
  y = 0;
  z = 0;
  w = 0;
}

/** A quaternion, whose real part is `w`. A new one is all zeros, not the identity. */
export class quat extends vec4 {}

/** A 4x4 matrix. */
export class mat4 {
  /** The 16 elements, in the order in which they are parsed. */
  data: Float32Array = new Float32Array(16);
}

/** A position, rotation and scale. A new one is all zeros, not the identity. */
export class transform {
  position: vec3 = new vec3();
  rotation: quat = new quat();
  scale: vec3 = new vec3();
  /** Whether the other fields have changed since a matrix was made from them. Parsing sets it. */
  is_dirty = false;
}
