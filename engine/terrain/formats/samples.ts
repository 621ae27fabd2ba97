const ARRAYS = {
  uint8: Uint8Array,
  int8: Int8Array,
  uint16: Uint16Array,
  int16: Int16Array,
  uint32: Uint32Array,
  int32: Int32Array,
  float32: Float32Array,
  float64: Float64Array,
};

export type SampleType = keyof typeof ARRAYS;
export type Samples = InstanceType<(typeof ARRAYS)[SampleType]>;

export function isSampleType(name: string): name is SampleType {
  return Object.hasOwn(ARRAYS, name);
}

export function sampleBytes(type: SampleType): number {
  return ARRAYS[type].BYTES_PER_ELEMENT;
}

/** Views bytes as numbers. Big-endian bytes are swapped in place. */
export function viewSamples(bytes: Uint8Array, type: SampleType, bigEndian: boolean): Samples {
  const size = sampleBytes(type);
  const aligned = bytes.byteOffset % size === 0 ? bytes : new Uint8Array(bytes);
  const count = Math.floor(aligned.length / size);
  if (bigEndian && size > 1) {
    const buffer = Buffer.from(aligned.buffer, aligned.byteOffset, count * size);
    if (size === 2) buffer.swap16();
    else if (size === 4) buffer.swap32();
    else buffer.swap64();
  }
  return new ARRAYS[type](aligned.buffer as ArrayBuffer, aligned.byteOffset, count);
}
