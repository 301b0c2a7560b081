/** The usual words of one language's headers, the best first. Spaces separate them. */
export interface HeaderWords {
  /** What a store is called. These join the words for its name, code, address and phone. */
  store: string;
  /** And a member of staff. */
  person: string;
  name: string;
  code: string;
  latitude: string;
  longitude: string;
  position: string;
  phone: string;
  address: string;
  city: string;
  state: string;
  postalCode: string;
  country: string;
  email: string;
  role: string;
  active: string;
  manager: string;
  zone: string;
  region: string;
}

const INDONESIAN: HeaderWords = {
  store: `toko outlet gerai warung kios pelanggan usaha pasar apotek apotik minimarket cabang tempat
    lokasi sarana agen pangkalan spbu umkm merchant customer`,
  person: 'karyawan pegawai lengkap',
  name: 'nama',
  code: 'kode',
  latitude: 'lintang garislintang koordinatlintang koordinaty',
  longitude: 'bujur garisbujur koordinatbujur koordinatx',
  position: 'koordinat titikkoordinat titiklokasi',
  phone: `nohp nomorhp hp handphone nohandphone ponsel nowa nomorwa notelepon nomortelepon notelp
    nomortelp notlp notelpon telepon telpon telp`,
  address: 'alamatlengkap alamat',
  city: 'kota kabupatenkota kotakabupaten kabkota namakabupatenkota kabupaten',
  state: 'provinsi propinsi namaprovinsi',
  postalCode: 'kodepos',
  country: 'negara',
  email: 'surel alamatemail',
  role: 'peran jabatan',
  active: 'aktif',
  manager: 'atasan manajer',
  zone: 'zona',
  region: 'wilayah',
};

const HINDI: HeaderWords = {
  store: 'दुकान स्टोर आउटलेट ग्राहक विक्रेता प्रतिष्ठान केंद्र केन्द्र',
  person: 'कर्मचारी पूरा',
  name: 'नाम',
  code: 'कोड आईडी',
  latitude: 'अक्षांश',
  longitude: 'देशांतर देशान्तर',
  position: 'निर्देशांक',
  phone: 'मोबाइल मोबाइलनंबर मोबाइलनं मोबाईल फोन फ़ोन फोननंबर फ़ोननंबर दूरभाष',
  address: 'पता',
  city: 'शहर नगर',
  state: 'राज्य',
  postalCode: 'पिनकोड',
  country: 'देश',
  email: 'ईमेल',
  role: 'भूमिका पद पदनाम',
  active: 'सक्रिय स्थिति',
  manager: 'प्रबंधक मैनेजर',
  zone: 'ज़ोन जोन',
  region: 'क्षेत्र',
};

const ARABIC: HeaderWords = {
  store: 'المتجر المحل العميل الفرع المنفذ المنشأة الصيدلية السوق',
  person: 'الموظف الكامل',
  name: 'الاسم الإسم اسم إسم',
  code: 'الرمز الكود رمز كود',
  latitude: 'خطالعرض دائرةالعرض خطعرض',
  longitude: 'خطالطول خططول',
  position: 'الإحداثيات الاحداثيات إحداثيات',
  phone: 'رقمالجوال الجوال جوال الموبايل رقمالموبايل موبايل رقمالهاتف الهاتف هاتف التليفون تليفون',
  address: 'العنوان عنوان',
  city: 'المدينة مدينة',
  state: 'المحافظة الولاية',
  postalCode: 'الرمزالبريدي',
  country: 'الدولة البلد',
  email: 'البريدالإلكتروني البريدالالكتروني الإيميل الايميل',
  role: 'الدور الوظيفة',
  active: 'نشط الحالة',
  manager: 'المدير المشرف',
  zone: 'النطاق',
  region: 'المنطقة',
};

const TURKISH: HeaderWords = {
  store: 'mağaza müşteri bayi şube işyeri işletme dükkan eczane market cari satışnoktası',
  person: 'personel çalışan',
  name: 'adısoyadı adsoyad adı ad isim ismi',
  code: 'kodu kod',
  latitude: 'enlem',
  longitude: 'boylam',
  position: 'koordinatlar konum',
  phone: 'ceptelefonu cepno gsm telefonnumarası telefonno telefonu',
  address: 'açıkadres adresi',
  city: 'şehir ilçe',
  state: 'il',
  postalCode: 'postakodu',
  country: 'ülke',
  email: 'eposta epostaadresi',
  role: 'görev görevi',
  active: 'aktif durum',
  manager: 'yönetici',
  zone: '',
  region: 'bölge',
};

const VIETNAMESE: HeaderWords = {
  store: 'cửahàng kháchhàng kh đạilý điểmbán cơsở chinhánh nhàthuốc chợ',
  person: 'nhânviên nv',
  name: 'họvàtên họtên tên',
  code: 'mã mãsố',
  latitude: 'vĩđộ',
  longitude: 'kinhđộ',
  position: 'tọađộ',
  phone: 'diđộng sốdiđộng sốđiệnthoại điệnthoại sđt',
  address: 'địachỉ',
  city: 'thànhphố quậnhuyện',
  state: 'tỉnh tỉnhthành tỉnhthànhphố',
  postalCode: 'mãbưuchính mãbưuđiện',
  country: 'quốcgia',
  email: 'thưđiệntử địachỉemail',
  role: 'vaitrò chứcvụ',
  active: 'hoạtđộng trạngthái',
  manager: 'quảnlý',
  zone: 'miền',
  region: 'vùng khuvực',
};

const THAI: HeaderWords = {
  store: 'ร้าน ร้านค้า ลูกค้า สาขา สถานประกอบการ สถานที่ ตลาด',
  person: 'พนักงาน',
  name: 'ชื่อนามสกุล ชื่อสกุล ชื่อ',
  code: 'รหัส',
  latitude: 'ละติจูด ละติจูต',
  longitude: 'ลองจิจูด ลองติจูด',
  position: 'พิกัด',
  phone: 'เบอร์มือถือ มือถือ เบอร์โทรศัพท์ หมายเลขโทรศัพท์ เบอร์โทร โทรศัพท์ โทร',
  address: 'ที่อยู่ ที่ตั้ง',
  city: 'อำเภอ เมือง',
  state: 'จังหวัด',
  postalCode: 'รหัสไปรษณีย์',
  country: 'ประเทศ',
  email: 'อีเมล อีเมล์',
  role: 'บทบาท ตำแหน่ง',
  active: 'ใช้งาน สถานะ',
  manager: 'ผู้จัดการ หัวหน้า',
  zone: 'โซน',
  region: 'ภูมิภาค ภาค',
};

const JAPANESE: HeaderWords = {
  store: '店舗 店 施設 営業施設 営業所 事業所 薬局 得意先 取引先 顧客 販売店',
  person: '社員 従業員',
  name: '名称 名 氏名 名前 屋号 名称屋号又は商号',
  code: 'コード',
  latitude: '緯度 北緯',
  longitude: '経度 東経',
  position: '緯度経度 座標',
  phone: '携帯電話番号 携帯電話 携帯番号 電話番号 電話',
  address: '住所 所在地連結表記 所在地',
  city: '市区町村 市区町村名 市町村 市町村名',
  state: '都道府県 都道府県名',
  postalCode: '郵便番号',
  country: '国 国名',
  email: 'メールアドレス メール eメール',
  role: '役割 役職',
  active: '有効 ステータス',
  manager: '上司 上長',
  zone: 'ゾーン',
  region: '地域 エリア',
};

const KOREAN: HeaderWords = {
  store: '매장 점포 상가업소 업소 사업장 가맹점 거래처 시장 약국 시설 업체 고객',
  person: '직원 사원',
  name: '상호명 상호 명칭 이름 성명 명',
  code: '코드',
  latitude: '위도',
  longitude: '경도',
  position: '좌표 위경도',
  phone: '휴대폰 휴대폰번호 휴대전화 전화번호 소재지전화 전화 연락처',
  address: '소재지도로명주소 도로명주소 도로명전체주소 주소 소재지',
  city: '시군구 시군구명 도시',
  state: '시도 시도명',
  postalCode: '우편번호',
  country: '국가',
  email: '이메일 이메일주소',
  role: '역할 직책',
  active: '활성 상태',
  manager: '관리자',
  zone: '권역',
  region: '지역',
};

const CHINESE: HeaderWords = {
  store: `门店 門市 門店 店铺 店鋪 商店 店家 店 商户 客户 客戶 网点 據點 分公司 醫事機構 機構 机构
    藥局 药店 市場 市场 業者 場所 加油站 站`,
  person: '员工 員工',
  name: '名稱 名称 姓名 名',
  code: '编码 編碼 代码 代碼 代號 代号',
  latitude: '纬度 緯度 緯度座標 緯度坐標 座標緯度 坐標緯度',
  longitude: '经度 經度 經度座標 經度坐標 座標經度 坐標經度',
  position: '经纬度 經緯度 坐标 坐標',
  phone:
    '手机 手机号 手机号码 手機 手機號碼 行動電話 联系电话 聯絡電話 連絡電話 电话 電話 電話號碼',
  address: '详细地址 營業地址 地址 住址',
  city: '城市 鄉鎮市區 鄉鎮區 行政區',
  state: '省 省份 縣市 縣市別',
  postalCode: '邮编 邮政编码 郵遞區號',
  country: '国家 國家',
  email: '邮箱 电子邮箱 电子邮件 電子郵件 電子信箱',
  role: '角色 职位 職稱',
  active: '启用 啟用 状态 狀態',
  manager: '主管 经理 經理',
  zone: '大区',
  region: '区域 區域',
};

export const LANGUAGE_WORDS = [
  INDONESIAN,
  HINDI,
  ARABIC,
  TURKISH,
  VIETNAMESE,
  THAI,
  JAPANESE,
  KOREAN,
  CHINESE,
];
