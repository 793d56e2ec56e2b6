/**
 * For arrays that inner loops read. `map` changes the kind of array that it makes once V8 has compiled its caller,
 * and that throws away the compiled code of every reader.
 */
export function filled<T>(length: number, value: T): T[] {
  return new Array<T>(length).fill(value);
}
