import type { DataFile } from '../../../core/instances.ts';
import type { FindData } from '../../experiment.ts';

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

/** Nets of middling difficulty from the same contest, each from another model. */
export const HARDER_NETS = [
  'Angiogenesis-PT-10',
  'AutoFlight-PT-12a',
  'BART-PT-005',
  'BridgeAndVehicles-PT-V50P20N10',
  'CSRepetitions-PT-03',
  'CircadianClock-PT-001000',
  'ClientsAndServers-PT-N0010P2',
  'CloudReconfiguration-PT-301',
  'DES-PT-01b',
  'DLCround-PT-08a',
  'Dekker-PT-050',
  'ERK-PT-010000',
  'Eratosthenes-PT-200',
  'GPPP-PT-C0010N0000000100',
  'HospitalTriage-PT-none',
  'HouseConstruction-PT-00500',
  'IBMB2S565S3960-PT-none',
  'Kanban-PT-00500',
  'LamportFastMutEx-PT-6',
  'MAPK-PT-00320',
  'MultiwaySync-PT-none',
  'NeighborGrid-PT-d4n3m2c23',
  'NoC3x3-PT-3A',
  'Peterson-PT-4',
  'PhaseVariation-PT-D05CS010',
  'Raft-PT-07',
  'Referendum-PT-0100',
  'Ring-PT-none',
  'RobotManipulation-PT-00500',
  'RwMutex-PT-r0500w0010',
  'SafeBus-PT-06',
  'SatelliteMemory-PT-X01500Y0046',
  'SharedMemory-PT-000020',
  'ShieldIIPs-PT-005A',
  'ShieldPPPs-PT-004A',
  'SimpleLoadBal-PT-10',
  'Solitaire-PT-SqrNC5x5',
  'Sudoku-PT-AN04',
  'SwimmingPool-PT-06',
  'UtahNoC-PT-none',
];

export const contestFile = (net: string, folder = 'mcc'): string => `petri/${folder}/${net}.pnml`;

/** Returns all of these nets, or undefined if one is missing. */
export function findNets(
  nets: readonly string[],
  findData: FindData,
  folder?: string,
): DataFile[] | undefined {
  const files = nets.flatMap((net) => findData(contestFile(net, folder)) ?? []);
  return files.length === nets.length ? files : undefined;
}
