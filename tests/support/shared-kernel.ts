/**
 * Imported first, this gives every variant the same multiway kernel, since reserving one takes longer than
 * a small case. It collects from the first nodes on, so a root that an algorithm forgets shows at once.
 */
import { vi } from 'vitest';

vi.mock('../../variants/diagrams/multiway/store/kernel.ts', async (original) => {
  const module = await original();
  const kernel = module.createMultiwayKernel({ maxNodes: 1 << 17, firstCollectionBytes: 1 });
  function createMultiwayKernel() {
    kernel.clear();
    return kernel;
  }
  return { ...module, createMultiwayKernel };
});
