-- Records named people by their address, and areas by their text. Both get ids.
-- What begins with "moving_" serves this migration alone, and is dropped at its end.

ALTER TABLE "users"
  ADD COLUMN "former_emails" text[] DEFAULT '{}' NOT NULL,
  ADD COLUMN "code" text,
  ADD COLUMN "has_account" boolean DEFAULT true NOT NULL,
  ADD COLUMN "language" text,
  ADD COLUMN "manager_id" uuid,
  ADD COLUMN "area_id" uuid;--> statement-breakpoint

-- Visits and the evidence log kept an id beside the address, and so know earlier addresses.
CREATE TABLE moving_addresses AS
  SELECT rep_id AS id, rep_email AS email FROM visits
  UNION SELECT rep_id, rep_email FROM attempts
  UNION SELECT actor_id, coalesce(personal::json ->> 'reviewedBy', personal::json ->> 'erasedBy')
    FROM evidence_records WHERE actor_id IS NOT NULL;--> statement-breakpoint

UPDATE users SET former_emails = former.emails
FROM (
  SELECT id, array_agg(seen.email) AS emails FROM moving_addresses seen JOIN users USING (id)
  WHERE seen.email <> users.email GROUP BY id) former
WHERE users.id = former.id;--> statement-breakpoint

CREATE TABLE moving_people (email text PRIMARY KEY, id uuid NOT NULL);--> statement-breakpoint

INSERT INTO moving_people SELECT email, id FROM users;--> statement-breakpoint

-- An address that nobody has now stays with the one person who had it.
INSERT INTO moving_people
SELECT former, (array_agg(id))[1] FROM users, unnest(former_emails) former
GROUP BY former HAVING count(*) = 1
ON CONFLICT DO NOTHING;--> statement-breakpoint

-- Any other address is someone who has no account yet.
WITH named (email, name) AS (
  SELECT rep_email, rep_name FROM retailers
  UNION SELECT manager_email, manager_name FROM retailers
  UNION SELECT unnest(array[rep_email, manager_email]), NULL FROM retailer_departures
  UNION SELECT changed_by, NULL FROM retailer_changes
  UNION SELECT manager_email, NULL FROM users
  UNION SELECT unnest(array[regional_manager_email, zonal_manager_email]), NULL FROM regions
  UNION SELECT unnest(owners || array[reviewed_by, retailer ->> 'repEmail', retailer ->> 'managerEmail']), NULL FROM visits
  UNION SELECT unnest(owners || array[excused_by, retailer ->> 'repEmail', retailer ->> 'managerEmail']), NULL FROM attempts
  UNION SELECT unnest(owners), NULL FROM tracks
  UNION SELECT enrolled_by, NULL FROM authenticators
  UNION SELECT started_by, NULL FROM imports
  UNION SELECT actor_email, NULL FROM audit_log
), added AS (
  INSERT INTO users (id, email, name, has_account, role, active, created_at, updated_at)
  SELECT gen_random_uuid(), email, coalesce(min(name), email), false, 'rep', false, now(), now()
  FROM named
  WHERE email IS NOT NULL AND NOT EXISTS (SELECT FROM moving_people known WHERE known.email = named.email)
  GROUP BY email
  RETURNING email, id
)
INSERT INTO moving_people SELECT email, id FROM added;--> statement-breakpoint

CREATE FUNCTION moving_person(address text) RETURNS uuid LANGUAGE sql STABLE STRICT
  RETURN (SELECT id FROM moving_people WHERE email = address);--> statement-breakpoint

CREATE FUNCTION moving_owners(addresses text[]) RETURNS uuid[] LANGUAGE sql STABLE
  RETURN array(
    SELECT id FROM unnest(addresses) WITH ORDINALITY listed (email, position),
      LATERAL (SELECT moving_person(email) AS id) person
    GROUP BY id ORDER BY min(position));--> statement-breakpoint

CREATE FUNCTION moving_copy(store jsonb) RETURNS jsonb LANGUAGE sql STABLE
  RETURN store - 'repEmail' - 'managerEmail' || jsonb_build_object(
    'repId', moving_person(store ->> 'repEmail'),
    'managerId', moving_person(store ->> 'managerEmail'));--> statement-breakpoint

CREATE FUNCTION moving_flags(flags jsonb) RETURNS jsonb LANGUAGE sql IMMUTABLE
  RETURN (
    SELECT coalesce(jsonb_object_agg(key,
      jsonb_build_object('reason', 'sentence', 'params', jsonb_build_object('text', value))), '{}')
    FROM jsonb_each(flags));--> statement-breakpoint

-- A capital sigma that ends a word is a final one. Unicode finds that end by its Cased and
-- Case_Ignorable characters, listed here up to U+FFFF.
CREATE FUNCTION moving_final_sigma(name text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN strpos(name, 'Σ') = 0 THEN name ELSE regexp_replace(name, format('(?<=[%1$s][%2$s]*)Σ(?![%2$s]*[%1$s])',
    '\u0041-\u005A\u0061-\u007A\u00C0-\u00D6\u00D8-\u00F6\u00F8-\u01BA\u01BC-\u01BF\u01CD-\u0293\u0296-\u02AF'
    '\u0370-\u0373\u0376-\u03F3\u03F7-\u0481\u048A-\u0556\u0560-\u0588\u10A0-\u10FA\u10FD-\u10FF\u13A0-\u13FD'
    '\u1C80-\u1CBF\u1D00-\u1D2B\u1D6B-\u1D9A\u1E00-\u1FFC\u2132\u214E\u2183-\u2184\u2C00-\u2CE4\u2CEB-\u2CEE'
    '\u2CF2-\u2CF3\u2D00-\u2D2D\uA640-\uA66D\uA680-\uA69B\uA722-\uA787\uA78B-\uA78E\uA790-\uA7F6\uA7FA'
    '\uAB30-\uAB5A\uAB60-\uAB68\uAB70-\uABBF',
    '\u0027\u002E\u003A\u005E\u0060\u00AD\u00B7\u02B9-\u036F\u0375\u0483-\u0489\u0559\u055F\u0591-\u05BD'
    '\u05BF\u05C1-\u05C2\u05C4-\u05C5\u05C7\u05F4-\u0605\u0610-\u061A\u061C\u0640\u064B-\u065F\u0670'
    '\u06D6-\u06DD\u06DF-\u06E8\u06EA-\u06ED\u070F\u0711\u0730-\u074A\u07A6-\u07B0\u07EB-\u07F5\u07FA-\u07FD'
    '\u0816-\u082D\u0859-\u085B\u0888\u0890-\u089F\u08C9-\u0902\u093A\u093C\u0941-\u0948\u094D\u0951-\u0957'
    '\u0962-\u0963\u0971\u0981\u09BC\u09C1-\u09C4\u09CD\u09E2-\u09E3\u09FE-\u0A02\u0A3C\u0A41-\u0A51'
    '\u0A70-\u0A71\u0A75\u0A81-\u0A82\u0ABC\u0AC1-\u0AC8\u0ACD\u0AE2-\u0AE3\u0AFA-\u0B01\u0B3C\u0B3F'
    '\u0B41-\u0B44\u0B4D-\u0B56\u0B62-\u0B63\u0B82\u0BC0\u0BCD\u0C00\u0C04\u0C3C\u0C3E-\u0C40\u0C46-\u0C56'
    '\u0C62-\u0C63\u0C81\u0CBC\u0CBF\u0CC6\u0CCC-\u0CCD\u0CE2-\u0CE3\u0D00-\u0D01\u0D3B-\u0D3C\u0D41-\u0D44'
    '\u0D4D\u0D62-\u0D63\u0D81\u0DCA\u0DD2-\u0DD6\u0E31\u0E34-\u0E3A\u0E46-\u0E4E\u0EB1\u0EB4-\u0EBC'
    '\u0EC6-\u0ECE\u0F18-\u0F19\u0F35\u0F37\u0F39\u0F71-\u0F7E\u0F80-\u0F84\u0F86-\u0F87\u0F8D-\u0FBC\u0FC6'
    '\u102D-\u1030\u1032-\u1037\u1039-\u103A\u103D-\u103E\u1058-\u1059\u105E-\u1060\u1071-\u1074\u1082'
    '\u1085-\u1086\u108D\u109D\u135D-\u135F\u1712-\u1714\u1732-\u1733\u1752-\u1753\u1772-\u1773\u17B4-\u17B5'
    '\u17B7-\u17BD\u17C6\u17C9-\u17D3\u17D7\u17DD\u180B-\u180F\u1843\u1885-\u1886\u18A9\u1920-\u1922'
    '\u1927-\u1928\u1932\u1939-\u193B\u1A17-\u1A18\u1A1B\u1A56\u1A58-\u1A60\u1A62\u1A65-\u1A6C\u1A73-\u1A7F'
    '\u1AA7\u1AB0-\u1B03\u1B34\u1B36-\u1B3A\u1B3C\u1B42\u1B6B-\u1B73\u1B80-\u1B81\u1BA2-\u1BA5\u1BA8-\u1BA9'
    '\u1BAB-\u1BAD\u1BE6\u1BE8-\u1BE9\u1BED\u1BEF-\u1BF1\u1C2C-\u1C33\u1C36-\u1C37\u1C78-\u1C7D\u1CD0-\u1CD2'
    '\u1CD4-\u1CE0\u1CE2-\u1CE8\u1CED\u1CF4\u1CF8-\u1CF9\u1D2F-\u1D4E\u1DC0-\u1DFF\u200B-\u200F\u2018-\u2019'
    '\u2027\u202A-\u202E\u2060-\u206F\u20D0-\u20F0\u2CEF-\u2CF1\u2D7F\u2DE0-\u2DFF\u2E2F\u3005\u302A-\u302D'
    '\u3031-\u3035\u303B\u3099-\u309E\u30FC-\u30FE\uA015\uA4F8-\uA4FD\uA60C\uA66F-\uA672\uA674-\uA67D\uA67F'
    '\uA69E-\uA69F\uA6F0-\uA6F1\uA700-\uA721\uA788-\uA78A\uA802\uA806\uA80B\uA825-\uA826\uA82C\uA8C4-\uA8C5'
    '\uA8E0-\uA8F1\uA8FF\uA926-\uA92D\uA947-\uA951\uA980-\uA982\uA9B3\uA9B6-\uA9B9\uA9BC-\uA9BD\uA9CF'
    '\uA9E5-\uA9E6\uAA29-\uAA2E\uAA31-\uAA32\uAA35-\uAA36\uAA43\uAA4C\uAA70\uAA7C\uAAB0\uAAB2-\uAAB4'
    '\uAAB7-\uAAB8\uAABE-\uAABF\uAAC1\uAADD\uAAEC-\uAAED\uAAF3-\uAAF4\uAAF6\uAB5B\uAB6A-\uAB6B\uABE5\uABE8'
    '\uABED\uFB1E-\uFBC2\uFE00-\uFE2F\uFEFF-\uFFFB'), 'ς', 'g') END;--> statement-breakpoint

-- As org/areas/paths.ts folds a name. The cases are spelt out, because lower() follows the
-- database's locale, and some locales know no capital beyond Z.
CREATE FUNCTION moving_fold(name text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN translate(
    replace(
      moving_final_sigma(
        btrim(regexp_replace(normalize(coalesce(name, ''), NFKC), '[\t-\r \u1680\u2028\u2029\uFEFF]+', ' ', 'g'))),
      'İ', U&'i\0307'),
      'ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞĀĂĄĆĈĊČĎĐĒĔĖĘĚĜĞĠĢĤĦĨĪĬĮ'
      'ĴĶĹĻĽŁŃŅŇŊŌŎŐŒŔŖŘŚŜŞŠŢŤŦŨŪŬŮŰŲŴŶŸŹŻŽƁƂƄƆƇƉƊƋƎƏƐƑƓƔƖƗƘƜƝƟƠƢƤƦƧƩƬƮƯƱƲƳƵƷƸƼǍǏǑǓǕǗǙǛ'
      'ǞǠǢǤǦǨǪǬǮǴǶǷǸǺǼǾȀȂȄȆȈȊȌȎȐȒȔȖȘȚȜȞȠȢȤȦȨȪȬȮȰȲȺȻȽȾɁɃɄɅɆɈɊɌɎͰͲͶͿΆΈΉΊΌΎΏΑΒΓΔΕΖΗΘΙΚΛΜΝΞ'
      'ΟΠΡΣΤΥΦΧΨΩΪΫϏϘϚϜϞϠϢϤϦϨϪϬϮϷϺϽϾϿЀЁЂЃЄЅІЇЈЉЊЋЌЍЎЏАБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯѠѢ'
      'ѤѦѨѪѬѮѰѲѴѶѸѺѼѾҀҊҌҎҐҒҔҖҘҚҜҞҠҢҤҦҨҪҬҮҰҲҴҶҸҺҼҾӀӁӃӅӇӉӋӍӐӒӔӖӘӚӜӞӠӢӤӦӨӪӬӮӰӲӴӶӸӺӼӾԀԂԄԆԈԊ'
      'ԌԎԐԒԔԖԘԚԜԞԠԢԤԦԨԪԬԮԱԲԳԴԵԶԷԸԹԺԻԼԽԾԿՀՁՂՃՄՅՆՇՈՉՊՋՌՍՎՏՐՑՒՓՔՕՖႠႡႢႣႤႥႦႧႨႩႪႫႬႭႮႯႰႱႲႳႴႵႶႷ'
      'ႸႹႺႻႼႽႾႿჀჁჂჃჄჅჇჍᎠᎡᎢᎣᎤᎥᎦᎧᎨᎩᎪᎫᎬᎭᎮᎯᎰᎱᎲᎳᎴᎵᎶᎷᎸᎹᎺᎻᎼᎽᎾᎿᏀᏁᏂᏃᏄᏅᏆᏇᏈᏉᏊᏋᏌᏍᏎᏏᏐᏑᏒᏓᏔᏕᏖᏗᏘᏙᏚᏛᏜᏝᏞᏟ'
      'ᏠᏡᏢᏣᏤᏥᏦᏧᏨᏩᏪᏫᏬᏭᏮᏯᏰᏱᏲᏳᏴᏵᲉᲐᲑᲒᲓᲔᲕᲖᲗᲘᲙᲚᲛᲜᲝᲞᲟᲠᲡᲢᲣᲤᲥᲦᲧᲨᲩᲪᲫᲬᲭᲮᲯᲰᲱᲲᲳᲴᲵᲶᲷᲸᲹᲺᲽᲾᲿḀḂḄḆḈḊḌḎḐḒḔ'
      'ḖḘḚḜḞḠḢḤḦḨḪḬḮḰḲḴḶḸḺḼḾṀṂṄṆṈṊṌṎṐṒṔṖṘṚṜṞṠṢṤṦṨṪṬṮṰṲṴṶṸṺṼṾẀẂẄẆẈẊẌẎẐẒẔẞẠẢẤẦẨẪẬẮẰẲẴẶẸẺẼ'
      'ẾỀỂỄỆỈỊỌỎỐỒỔỖỘỚỜỞỠỢỤỦỨỪỬỮỰỲỴỶỸỺỼỾἈἉἊἋἌἍἎἏἘἙἚἛἜἝἨἩἪἫἬἭἮἯἸἹἺἻἼἽἾἿὈὉὊὋὌὍὙὛὝὟὨὩὪὫὬὭὮ'
      'ὯᾈᾉᾊᾋᾌᾍᾎᾏᾘᾙᾚᾛᾜᾝᾞᾟᾨᾩᾪᾫᾬᾭᾮᾯᾸᾹᾺᾼῈῊῌῘῙῚῨῩῪῬῸῺῼℲↃⰀⰁⰂⰃⰄⰅⰆⰇⰈⰉⰊⰋⰌⰍⰎⰏⰐⰑⰒⰓⰔⰕⰖⰗⰘⰙⰚⰛⰜⰝⰞⰟⰠⰡⰢⰣ'
      'ⰤⰥⰦⰧⰨⰩⰪⰫⰬⰭⰮⰯⱠⱢⱣⱤⱧⱩⱫⱭⱮⱯⱰⱲⱵⱾⱿⲀⲂⲄⲆⲈⲊⲌⲎⲐⲒⲔⲖⲘⲚⲜⲞⲠⲢⲤⲦⲨⲪⲬⲮⲰⲲⲴⲶⲸⲺⲼⲾⳀⳂⳄⳆⳈⳊⳌⳎⳐⳒⳔⳖⳘⳚⳜⳞⳠⳢⳫⳭⳲ'
      'ꙀꙂꙄꙆꙈꙊꙌꙎꙐꙒꙔꙖꙘꙚꙜꙞꙠꙢꙤꙦꙨꙪꙬꚀꚂꚄꚆꚈꚊꚌꚎꚐꚒꚔꚖꚘꚚꜢꜤꜦꜨꜪꜬꜮꜲꜴꜶꜸꜺꜼꜾꝀꝂꝄꝆꝈꝊꝌꝎꝐꝒꝔꝖꝘꝚꝜꝞꝠꝢꝤꝦꝨꝪꝬꝮꝹꝻꝽꝾꞀ'
      'ꞂꞄꞆꞋꞍꞐꞒꞖꞘꞚꞜꞞꞠꞢꞤꞦꞨꞪꞫꞬꞭꞮꞰꞱꞲꞳꞴꞶꞸꞺꞼꞾꟀꟂꟄꟅꟆꟇꟉꟋꟌ꟎Ꟑ꟒꟔ꟖꟘꟚꟜꟵ𐐀𐐁𐐂𐐃𐐄𐐅𐐆𐐇𐐈𐐉𐐊𐐋𐐌𐐍𐐎𐐏𐐐𐐑𐐒𐐓𐐔𐐕𐐖𐐗𐐘𐐙𐐚𐐛𐐜𐐝'
      '𐐞𐐟𐐠𐐡𐐢𐐣𐐤𐐥𐐦𐐧𐒰𐒱𐒲𐒳𐒴𐒵𐒶𐒷𐒸𐒹𐒺𐒻𐒼𐒽𐒾𐒿𐓀𐓁𐓂𐓃𐓄𐓅𐓆𐓇𐓈𐓉𐓊𐓋𐓌𐓍𐓎𐓏𐓐𐓑𐓒𐓓𐕰𐕱𐕲𐕳𐕴𐕵𐕶𐕷𐕸𐕹𐕺𐕼𐕽𐕾𐕿𐖀𐖁𐖂𐖃𐖄𐖅𐖆𐖇𐖈𐖉𐖊𐖌𐖍𐖎𐖏𐖐𐖑𐖒𐖔'
      '𐖕𐲀𐲁𐲂𐲃𐲄𐲅𐲆𐲇𐲈𐲉𐲊𐲋𐲌𐲍𐲎𐲏𐲐𐲑𐲒𐲓𐲔𐲕𐲖𐲗𐲘𐲙𐲚𐲛𐲜𐲝𐲞𐲟𐲠𐲡𐲢𐲣𐲤𐲥𐲦𐲧𐲨𐲩𐲪𐲫𐲬𐲭𐲮𐲯𐲰𐲱𐲲𐵐𐵑𐵒𐵓𐵔𐵕𐵖𐵗𐵘𐵙𐵚𐵛𐵜𐵝𐵞𐵟𐵠𐵡𐵢𐵣𐵤𐵥𑢠𑢡𑢢𑢣𑢤𑢥'
      '𑢦𑢧𑢨𑢩𑢪𑢫𑢬𑢭𑢮𑢯𑢰𑢱𑢲𑢳𑢴𑢵𑢶𑢷𑢸𑢹𑢺𑢻𑢼𑢽𑢾𑢿𖹀𖹁𖹂𖹃𖹄𖹅𖹆𖹇𖹈𖹉𖹊𖹋𖹌𖹍𖹎𖹏𖹐𖹑𖹒𖹓𖹔𖹕𖹖𖹗𖹘𖹙𖹚𖹛𖹜𖹝𖹞𖹟𖺠𖺡𖺢𖺣𖺤𖺥𖺦𖺧𖺨𖺩𖺪𖺫𖺬𖺭𖺮𖺯𖺰𖺱𖺲𖺳𖺴𖺵'
      '𖺶𖺷𖺸𞤀𞤁𞤂𞤃𞤄𞤅𞤆𞤇𞤈𞤉𞤊𞤋𞤌𞤍𞤎𞤏𞤐𞤑𞤒𞤓𞤔𞤕𞤖𞤗𞤘𞤙𞤚𞤛𞤜𞤝𞤞𞤟𞤠𞤡',
      'abcdefghijklmnopqrstuvwxyzàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþāăąćĉċčďđēĕėęěĝğġģĥħĩīĭį'
      'ĵķĺļľłńņňŋōŏőœŕŗřśŝşšţťŧũūŭůűųŵŷÿźżžɓƃƅɔƈɖɗƌǝəɛƒɠɣɩɨƙɯɲɵơƣƥʀƨʃƭʈưʊʋƴƶʒƹƽǎǐǒǔǖǘǚǜ'
      'ǟǡǣǥǧǩǫǭǯǵƕƿǹǻǽǿȁȃȅȇȉȋȍȏȑȓȕȗșțȝȟƞȣȥȧȩȫȭȯȱȳⱥȼƚⱦɂƀʉʌɇɉɋɍɏͱͳͷϳάέήίόύώαβγδεζηθικλμνξ'
      'οπρστυφχψωϊϋϗϙϛϝϟϡϣϥϧϩϫϭϯϸϻͻͼͽѐёђѓєѕіїјљњћќѝўџабвгдежзийклмнопрстуфхцчшщъыьэюяѡѣ'
      'ѥѧѩѫѭѯѱѳѵѷѹѻѽѿҁҋҍҏґғҕҗҙқҝҟҡңҥҧҩҫҭүұҳҵҷҹһҽҿӏӂӄӆӈӊӌӎӑӓӕӗәӛӝӟӡӣӥӧөӫӭӯӱӳӵӷӹӻӽӿԁԃԅԇԉԋ'
      'ԍԏԑԓԕԗԙԛԝԟԡԣԥԧԩԫԭԯաբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփքօֆⴀⴁⴂⴃⴄⴅⴆⴇⴈⴉⴊⴋⴌⴍⴎⴏⴐⴑⴒⴓⴔⴕⴖⴗ'
      'ⴘⴙⴚⴛⴜⴝⴞⴟⴠⴡⴢⴣⴤⴥⴧⴭꭰꭱꭲꭳꭴꭵꭶꭷꭸꭹꭺꭻꭼꭽꭾꭿꮀꮁꮂꮃꮄꮅꮆꮇꮈꮉꮊꮋꮌꮍꮎꮏꮐꮑꮒꮓꮔꮕꮖꮗꮘꮙꮚꮛꮜꮝꮞꮟꮠꮡꮢꮣꮤꮥꮦꮧꮨꮩꮪꮫꮬꮭꮮꮯ'
      'ꮰꮱꮲꮳꮴꮵꮶꮷꮸꮹꮺꮻꮼꮽꮾꮿᏸᏹᏺᏻᏼᏽᲊაბგდევზთიკლმნოპჟრსტუფქღყშჩცძწჭხჯჰჱჲჳჴჵჶჷჸჹჺჽჾჿḁḃḅḇḉḋḍḏḑḓḕ'
      'ḗḙḛḝḟḡḣḥḧḩḫḭḯḱḳḵḷḹḻḽḿṁṃṅṇṉṋṍṏṑṓṕṗṙṛṝṟṡṣṥṧṩṫṭṯṱṳṵṷṹṻṽṿẁẃẅẇẉẋẍẏẑẓẕßạảấầẩẫậắằẳẵặẹẻẽ'
      'ếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹỻỽỿἀἁἂἃἄἅἆἇἐἑἒἓἔἕἠἡἢἣἤἥἦἧἰἱἲἳἴἵἶἷὀὁὂὃὄὅὑὓὕὗὠὡὢὣὤὥὦ'
      'ὧᾀᾁᾂᾃᾄᾅᾆᾇᾐᾑᾒᾓᾔᾕᾖᾗᾠᾡᾢᾣᾤᾥᾦᾧᾰᾱὰᾳὲὴῃῐῑὶῠῡὺῥὸὼῳⅎↄⰰⰱⰲⰳⰴⰵⰶⰷⰸⰹⰺⰻⰼⰽⰾⰿⱀⱁⱂⱃⱄⱅⱆⱇⱈⱉⱊⱋⱌⱍⱎⱏⱐⱑⱒⱓ'
      'ⱔⱕⱖⱗⱘⱙⱚⱛⱜⱝⱞⱟⱡɫᵽɽⱨⱪⱬɑɱɐɒⱳⱶȿɀⲁⲃⲅⲇⲉⲋⲍⲏⲑⲓⲕⲗⲙⲛⲝⲟⲡⲣⲥⲧⲩⲫⲭⲯⲱⲳⲵⲷⲹⲻⲽⲿⳁⳃⳅⳇⳉⳋⳍⳏⳑⳓⳕⳗⳙⳛⳝⳟⳡⳣⳬⳮⳳ'
      'ꙁꙃꙅꙇꙉꙋꙍꙏꙑꙓꙕꙗꙙꙛꙝꙟꙡꙣꙥꙧꙩꙫꙭꚁꚃꚅꚇꚉꚋꚍꚏꚑꚓꚕꚗꚙꚛꜣꜥꜧꜩꜫꜭꜯꜳꜵꜷꜹꜻꜽꜿꝁꝃꝅꝇꝉꝋꝍꝏꝑꝓꝕꝗꝙꝛꝝꝟꝡꝣꝥꝧꝩꝫꝭꝯꝺꝼᵹꝿꞁ'
      'ꞃꞅꞇꞌɥꞑꞓꞗꞙꞛꞝꞟꞡꞣꞥꞧꞩɦɜɡɬɪʞʇʝꭓꞵꞷꞹꞻꞽꞿꟁꟃꞔʂᶎꟈꟊɤꟍ꟏ꟑꟓꟕꟗꟙꟛƛꟶ𐐨𐐩𐐪𐐫𐐬𐐭𐐮𐐯𐐰𐐱𐐲𐐳𐐴𐐵𐐶𐐷𐐸𐐹𐐺𐐻𐐼𐐽𐐾𐐿𐑀𐑁𐑂𐑃𐑄𐑅'
      '𐑆𐑇𐑈𐑉𐑊𐑋𐑌𐑍𐑎𐑏𐓘𐓙𐓚𐓛𐓜𐓝𐓞𐓟𐓠𐓡𐓢𐓣𐓤𐓥𐓦𐓧𐓨𐓩𐓪𐓫𐓬𐓭𐓮𐓯𐓰𐓱𐓲𐓳𐓴𐓵𐓶𐓷𐓸𐓹𐓺𐓻𐖗𐖘𐖙𐖚𐖛𐖜𐖝𐖞𐖟𐖠𐖡𐖣𐖤𐖥𐖦𐖧𐖨𐖩𐖪𐖫𐖬𐖭𐖮𐖯𐖰𐖱𐖳𐖴𐖵𐖶𐖷𐖸𐖹𐖻'
      '𐖼𐳀𐳁𐳂𐳃𐳄𐳅𐳆𐳇𐳈𐳉𐳊𐳋𐳌𐳍𐳎𐳏𐳐𐳑𐳒𐳓𐳔𐳕𐳖𐳗𐳘𐳙𐳚𐳛𐳜𐳝𐳞𐳟𐳠𐳡𐳢𐳣𐳤𐳥𐳦𐳧𐳨𐳩𐳪𐳫𐳬𐳭𐳮𐳯𐳰𐳱𐳲𐵰𐵱𐵲𐵳𐵴𐵵𐵶𐵷𐵸𐵹𐵺𐵻𐵼𐵽𐵾𐵿𐶀𐶁𐶂𐶃𐶄𐶅𑣀𑣁𑣂𑣃𑣄𑣅'
      '𑣆𑣇𑣈𑣉𑣊𑣋𑣌𑣍𑣎𑣏𑣐𑣑𑣒𑣓𑣔𑣕𑣖𑣗𑣘𑣙𑣚𑣛𑣜𑣝𑣞𑣟𖹠𖹡𖹢𖹣𖹤𖹥𖹦𖹧𖹨𖹩𖹪𖹫𖹬𖹭𖹮𖹯𖹰𖹱𖹲𖹳𖹴𖹵𖹶𖹷𖹸𖹹𖹺𖹻𖹼𖹽𖹾𖹿𖺻𖺼𖺽𖺾𖺿𖻀𖻁𖻂𖻃𖻄𖻅𖻆𖻇𖻈𖻉𖻊𖻋𖻌𖻍𖻎𖻏𖻐'
      '𖻑𖻒𖻓𞤢𞤣𞤤𞤥𞤦𞤧𞤨𞤩𞤪𞤫𞤬𞤭𞤮𞤯𞤰𞤱𞤲𞤳𞤴𞤵𞤶𞤷𞤸𞤹𞤺𞤻𞤼𞤽𞤾𞤿𞥀𞥁𞥂𞥃');--> statement-breakpoint

CREATE FUNCTION moving_id(path text) RETURNS uuid LANGUAGE sql IMMUTABLE
  RETURN CASE WHEN path <> E'\t\t' THEN left(encode(sha256(convert_to(path, 'UTF8')), 'hex'), 32)::uuid END;--> statement-breakpoint

CREATE FUNCTION moving_spelling(zone text, region text, territory text) RETURNS text LANGUAGE sql IMMUTABLE
  RETURN encode(sha256(convert_to(quote_nullable(zone) || quote_nullable(region) || quote_nullable(territory), 'UTF8')), 'hex');--> statement-breakpoint

CREATE TABLE moving_paths AS
  SELECT moving_spelling(zone, region, territory) AS spelling,
    moving_fold(zone) AS zone, moving_fold(region) AS region, moving_fold(territory) AS territory
  FROM (
    SELECT zone, region, territory FROM retailers
    UNION SELECT zone, region, territory FROM retailer_departures
    UNION SELECT zone, region, NULL FROM users
    UNION SELECT zone, region, NULL FROM tracks
    UNION SELECT retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory' FROM visits
    UNION SELECT retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory' FROM attempts) spelt;--> statement-breakpoint

ALTER TABLE moving_paths ADD PRIMARY KEY (spelling), ADD COLUMN path text, ADD COLUMN id uuid;--> statement-breakpoint

UPDATE moving_paths SET
  path = concat_ws(E'\t', zone, region, territory),
  id = moving_id(concat_ws(E'\t', zone, region, territory));--> statement-breakpoint

CREATE FUNCTION moving_area(its_zone text, its_region text, its_territory text) RETURNS uuid LANGUAGE sql STABLE
  RETURN (SELECT id FROM moving_paths WHERE spelling = moving_spelling(its_zone, its_region, its_territory));--> statement-breakpoint

CREATE TABLE "areas" (
  "id" uuid PRIMARY KEY NOT NULL,
  "path" text NOT NULL,
  "zone_id" uuid,
  "region_id" uuid
);--> statement-breakpoint

INSERT INTO areas
SELECT DISTINCT id, path, moving_id(zone || E'\t\t'), moving_id(concat_ws(E'\t', zone, region, ''))
FROM moving_paths WHERE id IS NOT NULL;--> statement-breakpoint

CREATE INDEX "areas_region" ON "areas" USING btree ("region_id");--> statement-breakpoint

ANALYZE moving_people, moving_paths;--> statement-breakpoint

UPDATE users SET manager_id = moving_person(manager_email), area_id = moving_area(zone, region, NULL);--> statement-breakpoint
ALTER TABLE "users" DROP COLUMN "manager_email";--> statement-breakpoint
CREATE UNIQUE INDEX "users_code" ON "users" USING btree (lower("code" collate "C"));--> statement-breakpoint
CREATE INDEX "users_manager" ON "users" USING btree ("manager_id");--> statement-breakpoint

ALTER TABLE "regions" RENAME COLUMN "regional_manager_email" TO "regional_manager_id";--> statement-breakpoint
ALTER TABLE "regions" RENAME COLUMN "zonal_manager_email" TO "zonal_manager_id";--> statement-breakpoint
ALTER TABLE "regions" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "regions"
  ALTER COLUMN "regional_manager_id" TYPE uuid USING moving_person(regional_manager_id),
  ALTER COLUMN "zonal_manager_id" TYPE uuid USING moving_person(zonal_manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_id(key || E'\t');--> statement-breakpoint
ALTER TABLE "regions" ALTER COLUMN "area_id" SET NOT NULL, ADD CONSTRAINT "regions_areaId_unique" UNIQUE("area_id");--> statement-breakpoint
CREATE INDEX "regions_regional_manager" ON "regions" USING btree ("regional_manager_id");--> statement-breakpoint
CREATE INDEX "regions_zonal_manager" ON "regions" USING btree ("zonal_manager_id");--> statement-breakpoint

-- A change of type rewrites a table once, and leaves no dead rows as an UPDATE would.
ALTER TABLE "retailers" RENAME COLUMN "rep_email" TO "rep_id";--> statement-breakpoint
ALTER TABLE "retailers" RENAME COLUMN "manager_email" TO "manager_id";--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "retailers"
  ALTER COLUMN "rep_id" TYPE uuid USING moving_person(rep_id),
  ALTER COLUMN "manager_id" TYPE uuid USING moving_person(manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, territory);--> statement-breakpoint

ALTER TABLE "retailer_departures" RENAME COLUMN "rep_email" TO "rep_id";--> statement-breakpoint
ALTER TABLE "retailer_departures" RENAME COLUMN "manager_email" TO "manager_id";--> statement-breakpoint
ALTER TABLE "retailer_departures" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "retailer_departures"
  ALTER COLUMN "rep_id" TYPE uuid USING moving_person(rep_id),
  ALTER COLUMN "manager_id" TYPE uuid USING moving_person(manager_id),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, territory);--> statement-breakpoint

CREATE INDEX "retailers_area" ON "retailers" USING btree ("area_id");--> statement-breakpoint

ALTER TABLE "audit_log" RENAME COLUMN "actor_email" TO "actor_id";--> statement-breakpoint
ALTER TABLE "audit_log" ALTER COLUMN "actor_id" TYPE uuid USING moving_person(actor_id);--> statement-breakpoint
ALTER TABLE "retailer_changes" ALTER COLUMN "changed_by" TYPE uuid USING moving_person(changed_by);--> statement-breakpoint
ALTER TABLE "authenticators" ALTER COLUMN "enrolled_by" TYPE uuid USING moving_person(enrolled_by);--> statement-breakpoint
ALTER TABLE "imports" ALTER COLUMN "started_by" TYPE uuid USING moving_person(started_by);--> statement-breakpoint

ALTER TABLE "visits" RENAME COLUMN "settled_at" TO "processed_at";--> statement-breakpoint
ALTER TABLE "tracks" RENAME COLUMN "settles_at" TO "processes_at";--> statement-breakpoint
ALTER TABLE "attempts" RENAME COLUMN "refusal_detail" TO "refusal";--> statement-breakpoint

ALTER TABLE "visits" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "area_id" uuid, ALTER COLUMN "owner_ids" DROP DEFAULT;--> statement-breakpoint
ALTER TABLE "visits"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory'),
  ALTER COLUMN "retailer" TYPE jsonb USING moving_copy(retailer),
  DROP COLUMN "rep_email",
  ALTER COLUMN "reviewed_by" TYPE uuid USING moving_person(reviewed_by),
  ALTER COLUMN "flags" TYPE jsonb USING moving_flags(flags);--> statement-breakpoint
ALTER TABLE "visits" ALTER COLUMN "owner_ids" SET DEFAULT '{}';--> statement-breakpoint

-- A reviewer's address may have passed to someone else since. The evidence log knows who it was.
UPDATE visits SET reviewed_by = review.actor_id
FROM (SELECT actor_id, body::json -> 'facts' AS facts FROM evidence_records WHERE actor_id IS NOT NULL) review
WHERE visits.id = (facts ->> 'visitId')::uuid
  AND visits.reviewed_at = (facts ->> 'reviewedAt')::timestamptz
  AND visits.reviewed_by <> review.actor_id;--> statement-breakpoint

ALTER TABLE "attempts" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "area_id" uuid, ALTER COLUMN "owner_ids" DROP DEFAULT;--> statement-breakpoint
ALTER TABLE "attempts"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(retailer ->> 'zone', retailer ->> 'region', retailer ->> 'territory'),
  ALTER COLUMN "retailer" TYPE jsonb USING moving_copy(retailer),
  DROP COLUMN "rep_email",
  ALTER COLUMN "excused_by" TYPE uuid USING moving_person(excused_by),
  ALTER COLUMN "refusal" TYPE jsonb USING jsonb_build_object('reason', NULL, 'params', jsonb_build_object('text', refusal));--> statement-breakpoint
ALTER TABLE "attempts" ALTER COLUMN "owner_ids" SET DEFAULT '{}';--> statement-breakpoint

ALTER TABLE "tracks" RENAME COLUMN "owners" TO "owner_ids";--> statement-breakpoint
ALTER TABLE "tracks" ADD COLUMN "area_id" uuid;--> statement-breakpoint
ALTER TABLE "tracks"
  ALTER COLUMN "owner_ids" TYPE uuid[] USING moving_owners(owner_ids),
  ALTER COLUMN "area_id" TYPE uuid USING moving_area(zone, region, NULL);--> statement-breakpoint

DROP TABLE "visit_owners";--> statement-breakpoint
CREATE TABLE "visit_owners" (
  "owner_id" uuid NOT NULL,
  "captured_at" timestamp (3) with time zone NOT NULL,
  "visit_id" uuid NOT NULL
);--> statement-breakpoint
INSERT INTO visit_owners SELECT unnest(owner_ids), captured_at, id FROM visits;--> statement-breakpoint
ALTER TABLE "visit_owners" ADD CONSTRAINT "visit_owners_owner_id_captured_at_visit_id_pk" PRIMARY KEY("owner_id","captured_at","visit_id");--> statement-breakpoint

DROP FUNCTION moving_area, moving_spelling, moving_id, moving_fold, moving_final_sigma, moving_flags, moving_copy, moving_owners, moving_person;--> statement-breakpoint
DROP TABLE moving_addresses, moving_people, moving_paths;--> statement-breakpoint
ANALYZE users, areas, regions, retailers, visits, visit_owners, attempts, tracks;
