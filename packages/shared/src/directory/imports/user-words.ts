import { fold, foldedWords } from '../../base/kernel/fold.ts';
import type { Role } from '../../contracts/people.ts';

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/).map(fold));

const YES = words(`
  true yes y 1 x vrai oui wahr ja verdadero verdadeiro si vero sim tak ya iya evet có да हाँ हां نعم
  ใช่ はい 예 네 是 active enabled employed working current actif aktiv activo activa ativo ativa
  trabalhando férias onleave probation attivo attiva actief aktywny aktif vigente hoạtđộng đanglàmviệc सक्रिय نشط ใช้งาน 有効 在籍 在職
  在职 재직 활성 啟用 启用`);

const NO = words(`
  false no n 0 faux non falsch nein falso nao nee nie tidak hayır không нет नहीं لا ไม่ ไม่ใช่ いいえ
  아니오 아니요 否 inactive notactive disabled deactivated left resigned resign terminated exited
  separated retired former departed dismissed suspended blocked absconded absconding inactif inaktiv
  ausgeschieden inactivo inactiva baja inativo inativa desligado desligada demitido demitida
  inattivo inactief nieaktywny nonaktif tidakaktif keluar berhenti pasif ayrıldı nghỉviệc đãnghỉviệc
  निष्क्रिय غيرنشط ลาออก 無効 退職 離職 离职 퇴사 비활성 停用`);

/** Reads yes and no, and the words for whether someone still works here. */
export function parseFlag(text: string): boolean | undefined {
  const word = fold(text);

  return YES.has(word) || NO.has(word) ? YES.has(word) : undefined;
}

const LEAVING =
  /leav(ing|er)|resign|terminat|relieving|lastworking|(exit|separation)date|dateof(exit|separation)|ina[ck]?tiv|disabled|deleted|demissao|desligamento|baja$|keluar|berhenti|nonaktif|退職|離職|离职|퇴사|ลาออก|nghiviec/;

/** Whether a header is about people who have left, such as "Date of leaving" or "Inactive". */
export function isAboutLeaving(header: string): boolean {
  return LEAVING.test(fold(header));
}

/** A title gives these two roles only whole: a "Sales Admin" is a clerk. */
const ADMIN = words('admin administrator administrador administradora administrateur');
const SUPPORT = words('support soporte suporte');

const MANAGER = words(`
  manager supervisor supervisora asm rsm zsm tsm teamleader teamlead gerente responsable
  jefe jefa coordenador coordenadora spv 課長 部長 responsabile gebietsleiter vertriebsleiter kierownik manajer penyelia müdür quảnlý giámsát
  प्रबंधक मैनेजर مدير مشرف ผู้จัดการ マネージャー 매니저 經理 经理 主管`);

const REP = words(`
  rep salesrep fieldrep representative salesrepresentative
  salesman saleswoman salesperson salesexecutive salesofficer
  fieldexecutive fieldofficer fieldagent salesagent fieldsales merchandiser promoter canvasser
  dsr psr tsi spg motoris consultordevendas asesordeventas ejecutivodeventas
  vendedor vendedora representante promotor promotora preventista repositor représentant
  vertreter außendienst venditore vertegenwoordiger przedstawiciel wiraniaga satıştemsilcisi
  nhânviênbánhàng विक्रेता مندوب พนักงานขาย 営業 営業担当 영업사원 業務員 业务员 銷售代表 销售代表`);

/** Too vague inside a longer title. */
const REP_ALONE = words('sales agent agente commercial comercial');

/** What may stand around a manager's title. An "Account Manager" manages nobody. */
const MANAGER_SCOPE = words(`
  area territory regional region zonal zone district branch national field line sales senior sr
  de des ventas vendas ventes zona comercial commercial penjualan wilayah satış مبيعات`);

/** Reads a role, or a job title that can mean only one. */
export function parseRole(text: string): Role | undefined {
  const parts = foldedWords(text);
  const whole = parts.join('');

  if (ADMIN.has(whole)) return 'admin';
  if (SUPPORT.has(whole)) return 'support';

  const unscoped = parts.filter((part) => !MANAGER_SCOPE.has(part)).join('');
  const isJoinedTitle = MANAGER_SCOPE.has(whole.replace(/(sales)?manager$/, '') || 'sales');
  if (MANAGER.has(unscoped) || (whole.endsWith('manager') && isJoinedTitle)) return 'manager';
  if (parts.some((part) => MANAGER.has(part))) return undefined;

  const pairs = parts.map((part, index) => part + (parts[index + 1] ?? ''));
  const isRep = [whole, ...parts, ...pairs].some((word) => REP.has(word));

  return isRep || REP_ALONE.has(whole) ? 'rep' : undefined;
}
