/**
 * Who may do what, written from the roles and not from the routes' own declarations.
 *
 * Every id in a path is real, and where a record is someone's it is the author's. The author's
 * manager owns those records and manages the store. The peer is another rep of that manager, and
 * the outsider is a manager of another region.
 *
 * The rows run in order, and a row's refusals before its successes. So what ends a record is last.
 */
const TABLE = `
                                              stranger author peer manager outsider support admin
GET    /health                                    200   200   200   200     200     200    200
GET    /ready                                     200   200   200   200     200     200    200
GET    /v1/app-config                             200   200   200   200     200     200    200
GET    /metrics                                   401   403   403   403     403     200    200
GET    /v1/audit                                  401   403   403   403     403     200    200

GET    /v1/me                                     401   200   200   200     200     200    200
GET    /v1/settings                               401   200   200   200     200     200    200
GET    /v1/templates                              401   200   200   200     200     200    200
GET    /v1/templates/size                         401   403   403   403     403     403    200
GET    /v1/setup                                  401   403   403   403     403     200    200
POST   /v1/setup/admin                            401   401   401   401     401     401    401
POST   /v1/users                                  401   403   403   403     403     403    201
GET    /v1/users                                  401   403   403   403     403     200    200
GET    /v1/users/{id}                             401   403   403   403     403     200    200
GET    /v1/people                                 401   403   403   200     200     200    200
GET    /v1/users/{id}/handover                    401   403   403   403     403     403    200
GET    /v1/users/{id}/export                      401   403   403   403     403     403    200
POST   /v1/users/{id}/sign-in-links               401   403   403   403     403     403    201
POST   /v1/users/{id}/tokens                      401   403   403   403     403     403    201
GET    /v1/users/{id}/tokens                      401   403   403   403     403     200    200
POST   /v1/regions                                401   403   403   403     403     403    201
GET    /v1/regions                                401   403   403   403     403     200    200

POST   /v1/retailers                              401   403   403   403     403     403    201
GET    /v1/retailers                              401   200   200   200     200     200    200
GET    /v1/retailers/feed                         401   200   200   200     200     200    200
GET    /v1/retailers/{ref}                        401   200   200   200     200     200    200
GET    /v1/retailers/{ref}/history                401   403   403   200     403     200    200
GET    /v1/retailers/{ref}/phone                  401   403   403   200     403     200    200
POST   /v1/retailers/{ref}/phone/vouch            401   403   403   200     403     403    200
DELETE /v1/retailers/{ref}/phone/vouch            401   403   403   200     403     403    200
POST   /v1/retailers/assignments                  401   403   403   200     403     403    200
POST   /v1/retailers/import                       401   403   403   403     403     403    200
POST   /v1/users/import                           401   403   403   403     403     403    200
POST   /v1/regions/import                         401   403   403   403     403     403    200
GET    /v1/imports                                401   403   403   403     403     200    200
GET    /v1/imports/{id}                           401   403   403   403     403     200    200
GET    /v1/imports/{id}/problems                  401   403   403   403     403     200    200

POST   /v1/proposals                              401   201   201   201     201     201    201
GET    /v1/proposals                              401   200   200   200     200     200    200
GET    /v1/proposals/count                        401   403   403   200     200     200    200
GET    /v1/proposals/{id}                         401   200   404   200     404     200    200
GET    /v1/proposals/{id}/context                 401   403   403   200     404     200    200
POST   /v1/proposals/{id}/decision                401   403   403   200     404     403    200
POST   /v1/proposals/decisions                    401   403   403   200     200     403    200

GET    /v1/tracks                                 401   200   200   200     200     200    200
GET    /v1/positions                              401   200   200   200     200     200    200
GET    /v1/tracks/{id}                            401   200   404   200     404     200    200
POST   /v1/tracks/{id}/points                     401   200   404   403     404     403    403
POST   /v1/tracks/{id}/end                        401   200   404   403     404     403    403
POST   /v1/tracks/{id}/resume                     401   200   404   403     404     403    403
POST   /v1/tracks                                 401   409   201   201     201     403    403
GET    /trackers/{token}                          200   200   200   200     200     200    200
POST   /trackers/{token}                          200   200   200   200     200     200    200
GET    /v1/me/tracker                             401   200   404   404     404     403    403

POST   /v1/verifications/{id}/check               401   200   404   404     404     404    200
POST   /v1/verifications/check                    401   200   404   404     404     404    200
GET    /v1/messages/{id}                          401   200   404   404     404     200    200
GET    /v1/messages/{id}/events                   401   200   404   404     404     200    200
POST   /v1/verifications                          401   202   202   202     202     202    202

GET    /v1/reports/activity                       401   200   200   200     200     200    200
GET    /v1/reports/flags                          401   200   200   200     200     200    200
GET    /v1/reports/messages                       401   403   403   403     403     200    200
POST   /v1/plan-rules                             401   403   403   201     403     403    201
POST   /v1/plan-rules/import                      401   403   403   200     200     403    200
GET    /v1/plan-rules                             401   200   200   200     200     200    200
GET    /v1/plan-rules/{id}                        401   200   404   200     404     200    200
PATCH  /v1/plan-rules/{id}                        401   403   403   200     404     403    200
DELETE /v1/plan-rules/{id}                        401   403   403   204     404     403    204
GET    /v1/plans                                  401   200   200   200     200     200    200
GET    /v1/plans/days                             401   200   200   200     200     200    200
POST   /v1/plans/skips                            401   200   404   404     404     404    404
GET    /v1/plans/unplanned                        401   403   403   200     200     200    200
POST   /v1/days-off                               401   403   403   201     403     403    201
GET    /v1/days-off                               401   200   200   200     200     200    200
DELETE /v1/days-off/{id}                          401   403   403   204     404     403    204
GET    /v1/team                                   401   403   403   200     200     200    200
GET    /v1/reports/plan                           401   200   200   200     200     200    200
GET    /v1/reports/answers                        401   200   200   200     200     200    200
GET    /v1/reports/spot-checks                    401   403   403   200     200     200    200
GET    /v1/reports/follow-ups                     401   200   200   200     200     200    200
GET    /v1/reports/unvisited-stores               401   200   200   200     200     200    200
GET    /v1/reports/wrong-pins                     401   200   200   200     200     200    200

POST   /v1/visits                                 401   201   201   201     201     201    201
POST   /v1/visits/batch                           401   200   200   200     200     200    200
GET    /v1/visits                                 401   200   200   200     200     200    200
GET    /v1/visits/{id}                            401   200   404   200     404     200    200
GET    /v1/photos/{sha256}                        401   200   404   200     404     200    200
PUT    /v1/photos/{sha256}                        401   200   201   201     201     201    201
GET    /v1/retailers/{ref}/notes                  401   200   200   200     200     200    200
GET    /v1/form                                   401   200   200   200     200     200    200
GET    /v1/form/questions                         401   200   200   200     200     200    200
PUT    /v1/form                                   401   403   403   403     403     403    200
GET    /check/{token}                             404   404   404   404     404     404    404
POST   /check/{token}                             404   404   404   404     404     404    404
POST   /v1/visits/{id}/review                     401   403   403   200     404     403    200
POST   /v1/visits/reviews                         401   403   403   200     404     403    200
POST   /v1/visits/reviews/undo                    401   403   403   200     404     403    200
GET    /v1/reviews/days                           401   403   403   200     200     200    200
GET    /v1/reviews/count                          401   403   403   200     200     200    200
GET    /v1/users/{id}/days/{date}                 401   403   403   200     404     200    200
GET    /v1/attempts                               401   200   200   200     200     200    200
GET    /v1/attempts/{id}                          401   200   404   200     404     200    200
POST   /v1/attempts/{id}/excuse                   401   403   403   200     404     403    200
GET    /v1/follow-ups                             401   200   200   200     200     200    200
GET    /v1/notifications                          401   200   200   200     200     200    200
POST   /v1/notifications/{id}/read                401   200   404   404     404     404    404
PATCH  /v1/me                                     401   200   200   200     200     200    200
POST   /v1/me/push-subscriptions                  401   201   201   201     201     201    201
GET    /v1/evidence/key                           401   200   200   200     200     200    200
GET    /v1/evidence/export                        401   403   403   403     403     200    200

POST   /v1/messages                               401   403   403   403     403     403    202
GET    /v1/messages                               401   403   403   403     403     200    200
POST   /v1/messages/{id}/retry                    401   403   403   403     403     403    200
POST   /v1/messages/retry                         401   403   403   403     403     403    200
GET    /v1/replies                                401   403   403   403     403     200    200
POST   /v1/opt-outs                               401   403   403   403     403     403    201
GET    /v1/opt-outs                               401   403   403   403     403     200    200
GET    /v1/providers                              401   403   403   403     403     200    200
POST   /v1/providers/infobip/connect              401   403   403   403     403     403    422

POST   /v1/endpoints                              401   403   403   403     403     403    201
GET    /v1/endpoints                              401   403   403   403     403     200    200
GET    /v1/endpoints/{id}                         401   403   403   403     403     200    200
PATCH  /v1/endpoints/{id}                         401   403   403   403     403     403    200
POST   /v1/endpoints/{id}/rotate-secret           401   403   403   403     403     403    200
POST   /v1/endpoints/{id}/test                    401   403   403   403     403     403    202
POST   /v1/endpoints/{id}/replay                  401   403   403   403     403     403    202
GET    /v1/deliveries                             401   403   403   200     200     200    200
GET    /v1/deliveries/{id}                        401   403   403   200     404     200    200
POST   /v1/deliveries/{id}/retry                  401   403   403   403     403     403    202

# These want a proof of their own, and no role stands in for it.
POST   /v1/sessions                               401   401   401   401     401     401    401
POST   /v1/sessions/code                          202   202   202   202     202     202    202
POST   /v1/sessions/code/check                    401   401   401   401     401     401    401
GET    /enrol/{token}                             404   404   404   404     404     404    404
POST   /enrol/{token}/key                         404   404   404   404     404     404    404
POST   /enrol/{token}                             404   404   404   404     404     404    404
GET    /v1/providers/infobip/callback             422   422   422   422     422     422    422
POST   /webhooks/infobip/reports                  401   401   401   401     401     401    401
POST   /webhooks/vonage/voice                     401   401   401   401     401     401    401
POST   /webhooks/infobip/inbound                  401   401   401   401     401     401    401
POST   /webhooks/vonage/status                    401   401   401   401     401     401    401
POST   /webhooks/vonage/inbound                   401   401   401   401     401     401    401
GET    /webhooks/vonage/sms/receipts              401   401   401   401     401     401    401
POST   /webhooks/vonage/sms/receipts              401   401   401   401     401     401    401
GET    /webhooks/vonage/sms/inbound               401   401   401   401     401     401    401
POST   /webhooks/vonage/sms/inbound               401   401   401   401     401     401    401
GET    /v1/retailers/{ref}/authenticator          401   403   403   200     403     200    200

# These change or end what the rows above rely on.
PATCH  /v1/settings                               401   403   403   403     403     403    200
POST   /v1/invitations                            401   403   403   403     403     403    200
GET    /v1/invitations/progress                   401   403   403   403     403     403    200
POST   /v1/invitations/stop                       401   403   403   403     403     403    200
POST   /v1/retailers/enrolment-links              401   403   403   200     200     403    200
GET    /v1/retailers/enrolment-links/progress     401   403   403   200     200     403    200
POST   /v1/retailers/enrolment-links/stop         401   403   403   200     200     403    200
POST   /v1/retailers/{ref}/authenticator/link     401   403   403   202     403     403    202
POST   /v1/retailers/{ref}/authenticator          401   403   403   201     403     403    201
PATCH  /v1/retailers/{ref}                        401   403   403   200     403     403    200
POST   /v1/me/tracker                             401   201   201   201     201     403    403
DELETE /v1/me/tracker                             401   204   204   204     204     403    403
DELETE /v1/me/push-subscriptions/{id}             401   204   404   404     404     404    404
DELETE /v1/sessions/current                       401   204   204   204     204     204    204
DELETE /v1/retailers/{ref}/authenticator          401   403   403   204     403     403    204
POST   /v1/retailers/{ref}/authenticator/shown-link 401 201   201   201     201     403    403
DELETE /v1/retailers/{ref}                        401   403   403   403     403     403    204
DELETE /v1/regions/{id}                           401   403   403   403     403     403    204
DELETE /v1/messages/{id}                          401   403   403   403     403     403    200
DELETE /v1/opt-outs/{phone}                       401   403   403   403     403     403    204
DELETE /v1/endpoints/{id}                         401   403   403   403     403     403    204
DELETE /v1/users/{id}/tokens/{tokenId}            401   403   403   403     403     403    204
PATCH  /v1/users/{id}                             401   403   403   403     403     403    200
POST   /v1/users/{id}/handover                    401   403   403   403     403     403    200
POST   /v1/users/{id}/erase                       401   403   403   403     403     403    200
`;

const [header, ...rows] = TABLE.split('\n')
  .filter((line) => line.trim() && !line.startsWith('#'))
  .map((line) => line.trim().split(/ +/));

/** For each operation, the status that each caller gets. */
export const EXPECTED = new Map(
  rows.map(([method, path, ...statuses]) => [
    `${method} ${path}`,
    Object.fromEntries(header.map((caller, index) => [caller, Number(statuses[index])])),
  ]),
);

/** The table's author is a rep. One who is a manager may also call these. */
export function expectedStatus(name: string, caller: string, authorRole: string) {
  const isManagers =
    authorRole === 'manager' &&
    (/^GET \/v1\/(deliveries|team|plans\/unplanned|people|reviews|proposals|users\/\{id\}\/days)/.test(
      name,
    ) ||
      name.includes('/enrolment-links') ||
      name === 'GET /v1/reports/spot-checks' ||
      name === 'POST /v1/plan-rules/import' ||
      name === 'POST /v1/proposals/decisions');

  return caller === 'author' && isManagers ? 200 : EXPECTED.get(name)[caller];
}
