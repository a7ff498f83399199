import type { DataFile } from '../../core/instances.ts';
import type { FindData } from '../experiment.ts';

/** Place/transition nets of the Model Checking Contest 2021. */
export const CONTEST_NETS = [
  'AirplaneLD-PT-0010',
  'Angiogenesis-PT-01',
  'AutoFlight-PT-01a',
  'BridgeAndVehicles-PT-V04P05N02',
  'CSRepetitions-PT-02',
  'CircadianClock-PT-000010',
  'Dekker-PT-010',
  'DoubleExponent-PT-002',
  'DrinkVendingMachine-PT-02',
  'ERK-PT-000010',
  'Eratosthenes-PT-050',
  'FMS-PT-00002',
  'FMS-PT-00020',
  'GPPP-PT-C0001N0000000001',
  'GPPP-PT-C1000N0000000010',
  'HouseConstruction-PT-00002',
  'IBM319-PT-none',
  'JoinFreeModules-PT-0003',
  'Kanban-PT-00005',
  'Kanban-PT-00050',
  'NQueens-PT-05',
  'Peterson-PT-2',
  'Philosophers-PT-000005',
  'Philosophers-PT-000020',
  'Referendum-PT-0050',
  'Ring-PT-none',
  'RwMutex-PT-r0010w0010',
  'SatelliteMemory-PT-X00100Y0003',
  'SharedMemory-PT-000005',
  'Sudoku-PT-AN01',
  'SwimmingPool-PT-01',
  'TokenRing-PT-005',
];

export const contestFile = (net: string): string => `petri/mcc/${net}.pnml`;

/** Returns all of these nets, or undefined if one is missing. */
export function findNets(nets: readonly string[], findData: FindData): DataFile[] | undefined {
  const files = nets.flatMap((net) => findData(contestFile(net)) ?? []);
  return files.length === nets.length ? files : undefined;
}
